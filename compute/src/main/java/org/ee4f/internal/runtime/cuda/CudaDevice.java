package org.ee4f.internal.runtime.cuda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.BlockLayout;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceSheet;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.jspecify.annotations.Nullable;

/** An open GPU, and the compiler whose code it was seen to accept. */
final class CudaDevice implements Device {
  private static final String PROBE = "extern \"C\" __global__ void ee4f_run() {}\n";

  private final Gpu gpu;
  private final Cubins cubins;
  private final boolean usesBlas;
  private final Releases releases;
  private final Context context;
  private final CubinCompiler compiler;
  private @Nullable CUfunction chores;

  private CudaDevice(Gpu gpu, Cubins cubins, boolean usesBlas, Releases releases) {
    this.gpu = gpu;
    this.cubins = cubins;
    this.usesBlas = usesBlas;
    this.releases = releases;
    this.context = new Context(gpu, releases);
    this.compiler = workingCompiler();
  }

  static CudaDevice open(Gpu gpu, Cubins cubins, boolean usesBlas) {
    return Releases.owner(releases -> new CudaDevice(gpu, cubins, usesBlas, releases));
  }

  /** A toolkit may be too old for the GPU, or too new for the GPU or its driver. */
  private CubinCompiler workingCompiler() {
    List<String> complaints = new ArrayList<>();
    for (CubinCompiler candidate : cubins.compilers()) {
      byte[] cubin;
      try {
        cubin = cubins.get(candidate, PROBE, gpu, "");
      } catch (IllegalStateException failure) {
        complaints.add(failure.getMessage());
        continue;
      }
      int status = context.get(() -> tryLoading(cubin));
      if (status == CUresult.CUDA_SUCCESS) {
        return candidate;
      }
      if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
        throw context.outOfMemory();
      }
      complaints.add(CUresult.stringFor(status) + " for the code of " + candidate.name());
    }
    throw new IllegalStateException(
        "no kernel can be built for %s (%s): run 'ee4f fetch-nvrtc', or use a CUDA toolkit that knows %s and is no newer than the driver"
            .formatted(gpu.label(), String.join("; ", complaints), gpu.architecture()));
  }

  private static int tryLoading(byte[] cubin) {
    CUmodule module = new CUmodule();
    int status = JCudaDriver.cuModuleLoadData(module, cubin);
    return status == CUresult.CUDA_SUCCESS ? JCudaDriver.cuModuleUnload(module) : status;
  }

  @Override
  public Resident load(
      Schedule schedule, Precision precision, List<DD> shared, BlockLayout layout) {
    String notice =
        "Compiling kernels for %s with %s, once.".formatted(gpu.architecture(), compiler.name());

    byte[] cubin = cubins.get(compiler, Cuda.source(schedule, precision), gpu, notice);
    boolean contracts = usesBlas && precision == Precision.DOUBLE;
    return context.owner(
        loaded ->
            new CudaResident(
                context,
                entry(cubin, loaded),
                schedule,
                BlockShape.forGpu(
                    schedule, precision, layout, BlockShape.USUAL_WARP, BlockShape.MAX_THREADS),
                precision,
                shared,
                contracts,
                loaded));
  }

  @Override
  public String kind() {
    return gpu.name() + " with CUDA";
  }

  @Override
  public List<BlockLayout> layouts() {
    return BlockLayout.ALL;
  }

  @Override
  public Sheet openSheet(
      int numbers, Function<Executable, Resident> residents, Consumer<String> messages) {
    CUfunction entry = chores();
    return context.owner(
        owned -> new CudaSheet(context, entry, numbers, residents, messages, owned));
  }

  private synchronized CUfunction chores() {
    if (chores == null) {
      byte[] cubin = cubins.get(compiler, Cuda.chores(), gpu, "");
      chores = context.get(() -> entry(cubin, releases));
    }
    return chores;
  }

  @Override
  public int sheetSize() {
    return DeviceSheet.sizeOnGpu(context.freeBytes());
  }

  private CUfunction entry(byte[] cubin, Releases loaded) {
    CUmodule module = new CUmodule();
    context.check(JCudaDriver.cuModuleLoadData(module, cubin), "cuModuleLoadData");
    context.onRelease(loaded, () -> JCudaDriver.cuModuleUnload(module));
    CUfunction entry = new CUfunction();
    context.check(
        JCudaDriver.cuModuleGetFunction(entry, module, "ee4f_run"), "cuModuleGetFunction");
    return entry;
  }

  @Override
  public void close() {
    releases.close();
  }
}
