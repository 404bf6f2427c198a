package org.ee4f.internal.runtime.opencl;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceSheet;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.runtime.device.SheetWorkspace;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** A sheet on an OpenCL device, with a queue, and one workspace that its programs take in turns. */
final class OpenClSheet implements Sheet {
  private static final int CHORE_BLOCK_ON_A_GPU = 64;

  /** On a CPU, a work item does this many threads of a chore. */
  private static final int CHORE_SPAN_ON_A_CPU = 256;

  private final OpenClDevice device;
  private final Function<Executable, Device.Resident> residents;
  private final Releases releases;
  private final cl_command_queue queue;
  private final cl_kernel chores;
  private final cl_mem numbers;
  private final SheetWorkspace<cl_mem> workspace;

  OpenClSheet(
      OpenClDevice device,
      cl_program chores,
      int size,
      Function<Executable, Device.Resident> residents,
      Consumer<String> messages,
      Releases releases) {
    this.device = device;
    this.residents = residents;
    this.releases = releases;
    this.chores = device.entry(chores, releases);
    queue = device.queue(releases);
    numbers = device.allocateNow(CL.CL_MEM_READ_WRITE, bytes(size), queue, releases);
    workspace = new SheetWorkspace<>(device.label(), this::allocate, messages, releases);
  }

  private cl_mem allocate(long bytes, Releases owner) {
    cl_mem buffer = device.allocateNow(CL.CL_MEM_READ_WRITE, bytes, queue, owner);
    owner.add(() -> CL.clFinish(queue));
    return buffer;
  }

  private static long bytes(int doubles) {
    return (long) Double.BYTES * doubles;
  }

  @Override
  public Launch bind(Executable executable, int[] inputs, int[] outputs, int rows) {
    OpenClResident resident = (OpenClResident) residents.apply(executable);
    int points = SheetWorkspace.pointsOfALaunch(resident, rows);
    cl_mem places = upload(DeviceSheet.places(inputs, outputs));
    cl_kernel entry = resident.entry(releases);
    return workspace.inSlices(
        resident.group(),
        points,
        resident.workspaceBytes(),
        (buffer, first, count) -> {
          List<Object> operands =
              List.of(numbers, first, 0, 1, numbers, first, 0, 1, places, numbers);
          resident.launch(queue, entry, count, buffer, operands);
        });
  }

  @Override
  public Chore bind(int[] words) {
    cl_mem buffer = upload(words);
    int span = device.isGpu() ? 1 : CHORE_SPAN_ON_A_CPU;
    int block =
        device.isGpu()
            ? Math.min(CHORE_BLOCK_ON_A_GPU, device.limit(chores, CL.CL_KERNEL_WORK_GROUP_SIZE))
            : 1;
    return (threads, rows, value) -> {
      long blocks = (threads + (long) block * span - 1) / ((long) block * span);
      List<Object> arguments = List.of(numbers, buffer, threads, span, rows, value);
      device.launch(
          queue, chores, arguments, new long[] {blocks * block, 1}, new long[] {block, 1});
    };
  }

  private cl_mem upload(int[] words) {
    return device.upload(Pointer.to(words), (long) Integer.BYTES * words.length, releases);
  }

  @Override
  public void write(int position, double[] values) {
    if (values.length > 0) {
      // A copy from a Java array holds up the garbage collector, so it must not wait for kernels.
      finish();
      device.check(
          CL.clEnqueueWriteBuffer(
              queue,
              numbers,
              true,
              bytes(position),
              bytes(values.length),
              Pointer.to(values),
              0,
              null,
              null),
          "clEnqueueWriteBuffer");
    }
  }

  @Override
  public double[] read(int position, int count) {
    double[] values = new double[count];
    if (count > 0) {
      finish();
      device.check(
          CL.clEnqueueReadBuffer(
              queue,
              numbers,
              true,
              bytes(position),
              bytes(count),
              Pointer.to(values),
              0,
              null,
              null),
          "clEnqueueReadBuffer");
    }
    return values;
  }

  private void finish() {
    KernelClock.time(() -> device.check(CL.clFinish(queue), "clFinish"));
  }

  @Override
  public void close() {
    releases.add(() -> CL.clFinish(queue));
    releases.close();
  }
}
