package org.ee4f.internal.runtime.opencl;

import com.github.icedland.iced.x86.Code;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.device.BlockLayout;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.LoadedSchedule;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** An open device: its context, and an account of its memory, which OpenCL does not give. */
final class OpenClDevice implements Device<cl_mem, cl_program> {
  /** On a CPU, a work item does this many threads of a chore. */
  private static final int CHORE_SPAN_ON_A_CPU = 256;

  /** On a CPU, a small workspace that is used again and again stays in cache. */
  private static final long MOST_BYTES_ON_A_CORE = 8L << 20;

  private final Processor processor;
  private final Releases releases;
  private final cl_context context;
  private final int lanes;
  private final ProgramBinaries programs;
  private final AtomicLong allocated = new AtomicLong();
  private final Lazy<Code<cl_program>> chores = new Lazy<>();

  private OpenClDevice(Processor processor, Consumer<String> messages, Releases releases) {
    this.processor = processor;
    this.releases = releases;
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, processor.platform());
    cl_device_id[] devices = {processor.id()};
    int[] status = new int[1];
    cl_context created =
        Signals.keepingHandlers(
            () -> CL.clCreateContext(properties, 1, devices, null, null, status));
    processor.check(status[0], "clCreateContext");
    releases.add(() -> CL.clReleaseContext(created));
    context = created;
    long preferred = Platforms.number(processor.id(), CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_DOUBLE);
    lanes = processor.gpu() ? 1 : Integer.highestOneBit((int) Math.max(2, Math.min(8, preferred)));
    programs =
        new ProgramBinaries(
            processor, context, processor.gpu() ? "-w" : "-w -DLANES=" + lanes, messages);
  }

  static OpenClDevice open(Processor processor, Consumer<String> messages) {
    return Releases.owner(releases -> new OpenClDevice(processor, messages, releases));
  }

  @Override
  public Resident load(
      Schedule schedule, Precision precision, List<DD> shared, BlockLayout layout) {
    Function<Releases, Resident> loader = x -> resident(schedule, precision, shared, layout, x);
    if (!processor.isSimulator()) {
      return Releases.owner(loader);
    }
    // Stages are loaded in parallel, each with a launch, and Oclgrind runs one at a time.
    synchronized (this) {
      return Releases.owner(loader);
    }
  }

  private Resident resident(
      Schedule schedule,
      Precision precision,
      List<DD> shared,
      BlockLayout layout,
      Releases loaded) {

    cl_program program = build(OpenCl.SOURCE.of(schedule, precision), loaded);
    BlockShape shape =
        processor.gpu()
            ? gpuShape(schedule, precision, layout, entry(program, loaded))
            : BlockShape.forCpu(lanes);
    Code<cl_program> code = new Code<>(program, shape);
    return new LoadedSchedule<>(
        this, code, schedule, precision, shared, /* contracts= */ false, loaded);
  }

  @Override
  public String kind() {
    return processor.name() + " with OpenCL";
  }

  @Override
  public List<BlockLayout> layouts() {
    return BlockLayout.ALL.stream().filter(x -> processor.gpu() && !x.usesSharedMemory()).toList();
  }

  @Override
  public Code<cl_program> chores() {
    return chores.get(this::buildChores);
  }

  private Code<cl_program> buildChores() {
    cl_program program = build(OpenCl.SOURCE.chores(), releases);
    if (!isGpu()) {
      return new Code<>(program, BlockShape.forCpu(CHORE_SPAN_ON_A_CPU));
    }
    int threads = limit(entry(program, releases), CL.CL_KERNEL_WORK_GROUP_SIZE);
    return new Code<>(program, BlockShape.row(Math.min(BlockShape.CHORE_WIDTH, threads)));
  }

  private cl_program build(String source, Releases owner) {
    cl_program program = programs.build(source);
    owner.add(() -> CL.clReleaseProgram(program));
    return program;
  }

  @Override
  public String label() {
    return processor.label();
  }

  @Override
  public boolean isGpu() {
    return processor.gpu();
  }

  @Override
  public long freeBytes() {
    return Platforms.number(processor.id(), CL.CL_DEVICE_GLOBAL_MEM_SIZE) - allocated.get();
  }

  private BlockShape gpuShape(
      Schedule schedule, Precision precision, BlockLayout layout, cl_kernel entry) {
    int threads = limit(entry, CL.CL_KERNEL_WORK_GROUP_SIZE);
    // A simulator has no warps. If its blocks are small, they keep a GPU's workers and get narrow.
    int workers = BlockShape.MAX_THREADS / BlockShape.USUAL_WARP;
    int warp =
        processor.isSimulator()
            ? Math.min(BlockShape.USUAL_WARP, Math.max(1, threads / workers))
            : limit(entry, CL.CL_KERNEL_PREFERRED_WORK_GROUP_SIZE_MULTIPLE);
    return BlockShape.forGpu(schedule, precision, layout.inGlobalMemory(), warp, threads);
  }

  private int limit(cl_kernel entry, int which) {
    return (int)
        Platforms.number(
            (size, value, found) ->
                CL.clGetKernelWorkGroupInfo(entry, processor.id(), which, size, value, found));
  }

  cl_kernel entry(cl_program program, Releases owner) {
    int[] status = new int[1];
    cl_kernel kernel = CL.clCreateKernel(program, "ee4f_run", status);
    processor.check(status[0], "clCreateKernel");
    owner.add(() -> CL.clReleaseKernel(kernel));
    return kernel;
  }

  /** Its replacement needs OpenCL 2.0, which not every driver has. */
  @SuppressWarnings("deprecation")
  @Override
  public OpenClQueue openQueue(Releases owner) {
    int[] status = new int[1];
    cl_command_queue queue = CL.clCreateCommandQueue(context, processor.id(), 0, status);
    processor.check(status[0], "clCreateCommandQueue");
    owner.add(() -> CL.clReleaseCommandQueue(queue));
    return new OpenClQueue(this, processor, queue, owner);
  }

  cl_mem allocate(long flags, long bytes, Releases owner) {
    return buffer(flags, Math.max(1, bytes), new Pointer(), owner);
  }

  @Override
  public cl_mem upload(int[] words, Releases owner) {
    return upload(Pointer.to(words), (long) Integer.BYTES * words.length, owner);
  }

  @Override
  public cl_mem upload(double[] numbers, Releases owner) {
    return upload(Pointer.to(numbers), Device.bytes(numbers.length), owner);
  }

  private cl_mem upload(Pointer array, long bytes, Releases owner) {
    return buffer(CL.CL_MEM_READ_ONLY | CL.CL_MEM_COPY_HOST_PTR, bytes, array, owner);
  }

  private cl_mem buffer(long flags, long bytes, Pointer content, Releases owner) {
    int[] status = new int[1];
    cl_mem buffer = CL.clCreateBuffer(context, flags, bytes, content, status);
    processor.checkAllocation(status[0], "clCreateBuffer");
    allocated.addAndGet(bytes);
    owner.add(
        () -> {
          CL.clReleaseMemObject(buffer);
          allocated.addAndGet(-bytes);
        });
    return buffer;
  }

  @Override
  public long roomForBuffers(long pointBytes) {
    long cores = Platforms.number(processor.id(), CL.CL_DEVICE_MAX_COMPUTE_UNITS);
    long largest = Platforms.number(processor.id(), CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE);
    long useful =
        processor.gpu()
            ? MOST_BYTES_ON_A_GPU
            : cores * Math.max(MOST_BYTES_ON_A_CORE, lanes * pointBytes);
    return Math.min(useful, Math.min(largest, freeBytes() / 4));
  }

  @Override
  public void close() {
    releases.close();
  }
}
