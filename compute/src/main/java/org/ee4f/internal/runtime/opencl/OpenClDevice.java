package org.ee4f.internal.runtime.opencl;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.BlockLayout;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Dataflow;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceSheet;
import org.ee4f.internal.runtime.device.OutOfDeviceMemoryException;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/** An open device: its context, and an account of its memory, which OpenCL does not give. */
final class OpenClDevice implements Device {
  private static final long MOST_BYTES_ON_A_GPU = 4L << 30;

  /** On a CPU, a small workspace that is used again and again stays in cache. */
  private static final long MOST_BYTES_ON_A_CORE = 8L << 20;

  private final Processor processor;
  private final Releases releases;
  private final cl_context context;
  private final int lanes;
  private final ProgramBinaries programs;
  private final AtomicLong allocated = new AtomicLong();
  private @Nullable cl_program chores;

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
    if (!processor.isSimulator()) {
      return resident(schedule, precision, shared, layout);
    }
    // Stages are loaded in parallel, each with a launch, and Oclgrind runs one at a time.
    synchronized (this) {
      return resident(schedule, precision, shared, layout);
    }
  }

  private Resident resident(
      Schedule schedule, Precision precision, List<DD> shared, BlockLayout layout) {
    return Releases.owner(
        loaded -> {
          cl_program program = programs.build(OpenCl.source(schedule, precision));
          loaded.add(() -> CL.clReleaseProgram(program));
          Dataflow flow = Dataflow.of(schedule);
          BlockShape shape =
              processor.gpu()
                  ? gpuShape(schedule, precision, layout, entry(program, loaded))
                  : BlockShape.forCpu(lanes);
          return new OpenClResident(this, program, flow, shape, precision, shared, loaded);
        });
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
  public Sheet openSheet(
      int numbers, Function<Executable, Resident> residents, Consumer<String> messages) {
    cl_program program = chores();
    return Releases.owner(
        owned -> new OpenClSheet(this, program, numbers, residents, messages, owned));
  }

  private synchronized cl_program chores() {
    if (chores == null) {
      cl_program program = programs.build(OpenCl.chores());
      releases.add(() -> CL.clReleaseProgram(program));
      chores = program;
    }
    return chores;
  }

  /** On a CPU a launch is dear, so a sheet is larger than the cache. */
  @Override
  public int sheetSize() {
    return Math.min(DeviceSheet.sizeOnGpu(freeBytes()), isGpu() ? Integer.MAX_VALUE : 1 << 21);
  }

  String label() {
    return processor.label();
  }

  /** Returns whether copies have to block. */
  boolean copiesAtOnce() {
    return processor.isSimulator();
  }

  boolean isGpu() {
    return processor.gpu();
  }

  private long freeBytes() {
    return Platforms.number(processor.id(), CL.CL_DEVICE_GLOBAL_MEM_SIZE) - allocated.get();
  }

  /** Drivers allocate on first use. A shortage has to show now, while the batch can shrink. */
  cl_mem allocateNow(long flags, long bytes, cl_command_queue queue, Releases owner) {
    cl_mem buffer = allocate(flags, bytes, owner);
    Pointer zero = Pointer.to(new byte[1]);
    checkAllocation(
        CL.clEnqueueWriteBuffer(queue, buffer, true, 0, 1, zero, 0, null, null),
        "clEnqueueWriteBuffer");
    return buffer;
  }

  /** Queues a kernel, whose arguments are buffers and whole numbers. */
  void launch(
      cl_command_queue queue, cl_kernel entry, List<Object> arguments, long[] all, long[] block) {
    for (int i = 0; i < arguments.size(); i++) {
      int status =
          arguments.get(i) instanceof cl_mem buffer
              ? CL.clSetKernelArg(entry, i, Sizeof.cl_mem, Pointer.to(buffer))
              : CL.clSetKernelArg(
                  entry, i, Sizeof.cl_int, Pointer.to(new int[] {(Integer) arguments.get(i)}));
      check(status, "clSetKernelArg");
    }
    checkAllocation(
        CL.clEnqueueNDRangeKernel(queue, entry, 2, null, all, block, 0, null, null),
        "clEnqueueNDRangeKernel");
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

  int limit(cl_kernel entry, int which) {
    return (int)
        Platforms.number(
            (size, value, found) ->
                CL.clGetKernelWorkGroupInfo(entry, processor.id(), which, size, value, found));
  }

  void check(int status, String call) {
    processor.check(status, call);
  }

  /** Drivers have several ways to say that a buffer does not fit. */
  void checkAllocation(int status, String call) {
    if (status == CL.CL_OUT_OF_RESOURCES || status == CL.CL_INVALID_BUFFER_SIZE) {
      throw new OutOfDeviceMemoryException(processor.label());
    }
    check(status, call);
  }

  cl_kernel entry(cl_program program, Releases owner) {
    int[] status = new int[1];
    cl_kernel kernel = CL.clCreateKernel(program, "ee4f_run", status);
    check(status[0], "clCreateKernel");
    owner.add(() -> CL.clReleaseKernel(kernel));
    return kernel;
  }

  /** Its replacement needs OpenCL 2.0, which not every driver has. */
  @SuppressWarnings("deprecation")
  cl_command_queue queue(Releases owner) {
    int[] status = new int[1];
    cl_command_queue queue = CL.clCreateCommandQueue(context, processor.id(), 0, status);
    check(status[0], "clCreateCommandQueue");
    owner.add(() -> CL.clReleaseCommandQueue(queue));
    return queue;
  }

  cl_mem allocate(long flags, long bytes, Releases owner) {
    return buffer(flags, Math.max(1, bytes), new Pointer(), owner);
  }

  cl_mem upload(Pointer array, long bytes, Releases owner) {
    return buffer(CL.CL_MEM_READ_ONLY | CL.CL_MEM_COPY_HOST_PTR, bytes, array, owner);
  }

  private cl_mem buffer(long flags, long bytes, Pointer content, Releases owner) {
    int[] status = new int[1];
    cl_mem buffer = CL.clCreateBuffer(context, flags, bytes, content, status);
    checkAllocation(status[0], "clCreateBuffer");
    allocated.addAndGet(bytes);
    owner.add(
        () -> {
          CL.clReleaseMemObject(buffer);
          allocated.addAndGet(-bytes);
        });
    return buffer;
  }

  /** Returns how many points a new channel should hold, if each needs that many bytes. */
  long roomForPoints(long bytes) {
    long cores = Platforms.number(processor.id(), CL.CL_DEVICE_MAX_COMPUTE_UNITS);
    long largest = Platforms.number(processor.id(), CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE);
    long useful =
        processor.gpu()
            ? MOST_BYTES_ON_A_GPU
            : cores * Math.max(MOST_BYTES_ON_A_CORE, lanes * bytes);
    return Math.min(useful, Math.min(largest, freeBytes() / 4)) / Math.max(1, bytes);
  }

  @Override
  public void close() {
    releases.close();
  }
}
