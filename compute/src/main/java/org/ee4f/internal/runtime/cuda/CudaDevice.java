package org.ee4f.internal.runtime.cuda;

import com.github.icedland.iced.x86.Code;
import java.util.ArrayList;
import java.util.List;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.device.BlockLayout;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.LoadedSchedule;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** An open GPU, and the compiler whose code it was seen to accept. */
final class CudaDevice implements Device<CUdeviceptr, CUfunction> {
  private static final String PROBE = "extern \"C\" __global__ void ee4f_run() {}\n";

  private final Gpu gpu;
  private final Cubins cubins;
  private final boolean usesBlas;
  private final Releases releases;
  private final Context context;
  private final CubinCompiler compiler;
  private final Lazy<Code<CUfunction>> chores = new Lazy<>();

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
      int status = context.status(() -> tryLoading(cubin));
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

    byte[] cubin = cubins.get(compiler, Cuda.SOURCE.of(schedule, precision), gpu, notice);
    boolean contracts = usesBlas && precision == Precision.DOUBLE;
    BlockShape shape =
        BlockShape.forGpu(
            schedule, precision, layout, BlockShape.USUAL_WARP, BlockShape.MAX_THREADS);
    return Releases.owner(
        loaded -> {
          Code<CUfunction> code = new Code<>(entry(cubin, loaded), shape);
          return new LoadedSchedule<>(this, code, schedule, precision, shared, contracts, loaded);
        });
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
  public String label() {
    return gpu.label();
  }

  @Override
  public boolean isGpu() {
    return true;
  }

  @Override
  public Code<CUfunction> chores() {
    return chores.get(
        () -> {
          byte[] cubin = cubins.get(compiler, Cuda.SOURCE.chores(), gpu, "");
          return new Code<>(entry(cubin, releases), BlockShape.row(BlockShape.CHORE_WIDTH));
        });
  }

  @Override
  public CudaQueue openQueue(Releases owner) {
    return new CudaQueue(context, owner);
  }

  @Override
  public CUdeviceptr upload(int[] words, Releases owner) {
    return upload(Pointer.to(words), (long) Integer.BYTES * words.length, owner);
  }

  @Override
  public CUdeviceptr upload(double[] numbers, Releases owner) {
    return upload(Pointer.to(numbers), Device.bytes(numbers.length), owner);
  }

  private CUdeviceptr upload(Pointer array, long bytes, Releases owner) {
    CUdeviceptr address = context.allocate(bytes, owner);
    context.call("cuMemcpyHtoD", () -> JCudaDriver.cuMemcpyHtoD(address, array, bytes));
    // A copy from pageable memory may return before it lands, and our streams do not wait for it.
    context.call("cuStreamSynchronize", () -> JCudaDriver.cuStreamSynchronize(new CUstream()));
    return address;
  }

  @Override
  public long freeBytes() {
    long[] free = new long[1];
    context.call("cuMemGetInfo", () -> JCudaDriver.cuMemGetInfo(free, new long[1]));
    return free[0];
  }

  /** Takes a quarter of what is free, which leaves room for other streams, programs and users. */
  @Override
  public long roomForBuffers(long pointBytes) {
    return Math.min(MOST_BYTES_ON_A_GPU, freeBytes() / 4);
  }

  private CUfunction entry(byte[] cubin, Releases loaded) {
    CUmodule module = new CUmodule();
    context.call("cuModuleLoadData", () -> JCudaDriver.cuModuleLoadData(module, cubin));
    context.onRelease(loaded, () -> JCudaDriver.cuModuleUnload(module));
    CUfunction entry = new CUfunction();
    context.call(
        "cuModuleGetFunction", () -> JCudaDriver.cuModuleGetFunction(entry, module, "ee4f_run"));
    return entry;
  }

  @Override
  public void close() {
    releases.close();
  }
}
