package org.ee4f.internal.runtime.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Dataflow;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceTable;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** A schedule's kernels, table and shared slots on an OpenCL device. */
final class OpenClResident implements Device.Resident {
  private final OpenClDevice device;
  private final cl_program program;
  private final BlockShape shape;
  private final Releases releases;
  private final cl_mem table;
  private final cl_mem sharedSlots;
  private final long inputBytes;
  private final long workspaceBytes;
  private final long outputBytes;

  OpenClResident(
      OpenClDevice device,
      cl_program program,
      Dataflow flow,
      BlockShape shape,
      Precision precision,
      List<DD> shared,
      Releases releases) {
    this.device = device;
    this.program = program;
    this.shape = shape;
    this.releases = releases;
    DeviceTable laidOut = DeviceTable.of(flow, shape);
    int[] words = laidOut.words();
    table = device.upload(Pointer.to(words), (long) Integer.BYTES * words.length, releases);
    double[] numbers = DeviceTable.sharedSlots(shared, precision, shape);
    sharedSlots =
        device.upload(Pointer.to(numbers), (long) Double.BYTES * numbers.length, releases);
    inputBytes = (long) Double.BYTES * flow.inputs().length;
    workspaceBytes = (long) BlockShape.slotBytes(precision) * laidOut.slots();
    outputBytes = (long) Double.BYTES * flow.outputs().length;
    if (device.isGpu()) {
      growStack();
    }
  }

  private void growStack() {
    try (Releases owned = new Releases()) {
      int[] words = DeviceTable.idle();
      cl_mem idle = device.upload(Pointer.to(words), (long) Integer.BYTES * words.length, owned);
      cl_command_queue queue = device.queue(owned);
      List<Object> arguments = List.of(idle, idle, idle, idle, 0, 1, 1, idle, 0, 1, 1, idle, idle);
      long[] block = {shape.width(), shape.workers()};
      device.launch(queue, entry(owned), arguments, block, block);
      device.checkAllocation(CL.clFinish(queue), "clFinish");
    }
  }

  @Override
  public String device() {
    return device.label();
  }

  @Override
  public int group() {
    return shape.points();
  }

  @Override
  public long roomForPoints() {
    return device.roomForPoints(inputBytes + workspaceBytes + outputBytes);
  }

  long workspaceBytes() {
    return workspaceBytes;
  }

  /** Returns a kernel object, which holds arguments and so serves one thread. */
  cl_kernel entry(Releases owner) {
    return device.entry(program, owner);
  }

  /** Queues the computation; the operands are the arguments of driver.h after the workspace. */
  void launch(
      cl_command_queue queue,
      cl_kernel entry,
      int points,
      cl_mem workspace,
      List<Object> operands) {
    List<Object> arguments = new ArrayList<>(List.of(table, sharedSlots, workspace));
    arguments.addAll(operands);
    long[] all = {points / shape.lanes(), shape.workers()};
    device.launch(queue, entry, arguments, all, new long[] {shape.width(), shape.workers()});
  }

  @Override
  public Device.Channel open(int points) {
    return Releases.owner(owned -> new Queue(points, owned));
  }

  @Override
  public void close() {
    releases.close();
  }

  /** A command queue with its buffers, and its own kernel object, which holds the arguments. */
  private final class Queue implements Device.Channel {
    private final Releases owned;
    private final cl_command_queue queue;
    private final cl_kernel entry;
    private final cl_mem workspace;
    private final cl_mem deviceInputs;
    private final cl_mem deviceOutputs;
    private final ByteBuffer inputs;
    private final ByteBuffer outputs;

    Queue(int points, Releases owned) {
      this.owned = owned;
      queue = device.queue(owned);
      entry = entry(owned);
      workspace = device.allocateNow(CL.CL_MEM_READ_WRITE, points * workspaceBytes, queue, owned);
      deviceInputs = device.allocateNow(CL.CL_MEM_READ_ONLY, points * inputBytes, queue, owned);
      deviceOutputs = device.allocateNow(CL.CL_MEM_WRITE_ONLY, points * outputBytes, queue, owned);
      inputs = pin(queue, points * inputBytes, owned);
      outputs = pin(queue, points * outputBytes, owned);
      owned.add(() -> CL.clFinish(queue));
    }

    @Override
    public DoubleBuffer inputs() {
      return inputs.asDoubleBuffer();
    }

    @Override
    public DoubleBuffer outputs() {
      return outputs.asDoubleBuffer();
    }

    @Override
    public void start(int points) {
      device.check(
          CL.clEnqueueWriteBuffer(
              queue,
              deviceInputs,
              device.copiesAtOnce(),
              0,
              points * inputBytes,
              Pointer.to(inputs),
              0,
              null,
              null),
          "clEnqueueWriteBuffer");
      // Neither places nor a table are read, so any buffer serves for them.
      List<Object> operands =
          List.of(deviceInputs, 0, points, 1, deviceOutputs, 0, points, 1, table, sharedSlots);
      launch(queue, entry, points, workspace, operands);
      device.check(
          CL.clEnqueueReadBuffer(
              queue,
              deviceOutputs,
              device.copiesAtOnce(),
              0,
              points * outputBytes,
              Pointer.to(outputs),
              0,
              null,
              null),
          "clEnqueueReadBuffer");
      device.check(CL.clFlush(queue), "clFlush");
    }

    @Override
    public void await() {
      device.check(CL.clFinish(queue), "clFinish");
    }

    @Override
    public void close() {
      owned.close();
    }
  }

  /** A mapped buffer that the driver allocated on the host is how OpenCL gives pinned memory. */
  private ByteBuffer pin(cl_command_queue queue, long bytes, Releases owned) {
    cl_mem buffer = device.allocate(CL.CL_MEM_ALLOC_HOST_PTR, bytes, owned);
    int[] status = new int[1];
    long access = CL.CL_MAP_READ | CL.CL_MAP_WRITE;
    ByteBuffer mapped =
        CL.clEnqueueMapBuffer(queue, buffer, true, access, 0, bytes, 0, null, null, status);
    device.checkAllocation(status[0], "clEnqueueMapBuffer");
    owned.add(
        () -> {
          CL.clEnqueueUnmapMemObject(queue, buffer, mapped, 0, null, null);
          CL.clFinish(queue);
        });
    return mapped.order(ByteOrder.nativeOrder());
  }
}
