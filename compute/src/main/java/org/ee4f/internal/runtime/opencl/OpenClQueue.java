package org.ee4f.internal.runtime.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.runtime.device.WorkQueue;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** A command queue. */
record OpenClQueue(
    OpenClDevice device, Processor processor, cl_command_queue queue, Releases releases)
    implements WorkQueue<cl_mem, cl_program> {
  @Override
  public cl_mem allocate(long bytes, Releases owner) {
    return allocateNow(CL.CL_MEM_READ_WRITE, bytes, owner);
  }

  /** Drivers allocate on first use. A shortage has to show now, while the batch can shrink. */
  private cl_mem allocateNow(long flags, long bytes, Releases owner) {
    cl_mem buffer = device.allocate(flags, bytes, owner);
    Pointer zero = Pointer.to(new byte[1]);
    processor.checkAllocation(
        CL.clEnqueueWriteBuffer(queue, buffer, true, 0, 1, zero, 0, null, null),
        "clEnqueueWriteBuffer");
    return buffer;
  }

  @Override
  public Mirror<cl_mem> inbound(long bytes) {
    cl_mem buffer = allocateNow(CL.CL_MEM_READ_ONLY, bytes, releases);
    ByteBuffer pinned = pin(bytes);
    LongConsumer copy =
        count -> write(buffer, processor.isSimulator(), 0, count, Pointer.to(pinned));
    return new Mirror<>(buffer, pinned.asDoubleBuffer(), copy);
  }

  @Override
  public Mirror<cl_mem> outbound(long bytes) {
    cl_mem buffer = allocateNow(CL.CL_MEM_WRITE_ONLY, bytes, releases);
    ByteBuffer pinned = pin(bytes);
    LongConsumer copy =
        count -> read(buffer, processor.isSimulator(), 0, count, Pointer.to(pinned));
    return new Mirror<>(buffer, pinned.asDoubleBuffer(), copy);
  }

  /** A mapped buffer that the driver allocated on the host is how OpenCL gives pinned memory. */
  private ByteBuffer pin(long bytes) {
    cl_mem buffer = device.allocate(CL.CL_MEM_ALLOC_HOST_PTR, bytes, releases);
    int[] status = new int[1];
    long access = CL.CL_MAP_READ | CL.CL_MAP_WRITE;
    ByteBuffer mapped =
        CL.clEnqueueMapBuffer(queue, buffer, true, access, 0, bytes, 0, null, null, status);
    processor.checkAllocation(status[0], "clEnqueueMapBuffer");
    releases.add(
        () -> {
          CL.clEnqueueUnmapMemObject(queue, buffer, mapped, 0, null, null);
          CL.clFinish(queue);
        });
    return mapped.order(ByteOrder.nativeOrder());
  }

  @Override
  public Block<cl_mem> block(int size) {
    cl_mem buffer = allocate(Device.bytes(size), releases);
    return new Block<>(buffer, ofArrays(buffer, this::write), ofArrays(buffer, this::read));
  }

  private interface Transfer {
    void run(cl_mem buffer, boolean blocks, long start, long bytes, Pointer host);
  }

  /** A copy from a Java array holds up the garbage collector, so it must not wait for kernels. */
  private Copy ofArrays(cl_mem buffer, Transfer transfer) {
    return (position, values) -> {
      if (values.length > 0) {
        KernelClock.time(this::await);
        transfer.run(
            buffer, true, Device.bytes(position), Device.bytes(values.length), Pointer.to(values));
      }
    };
  }

  private void write(cl_mem buffer, boolean blocks, long start, long bytes, Pointer from) {
    int status = CL.clEnqueueWriteBuffer(queue, buffer, blocks, start, bytes, from, 0, null, null);
    processor.check(status, "clEnqueueWriteBuffer");
  }

  private void read(cl_mem buffer, boolean blocks, long start, long bytes, Pointer to) {
    int status = CL.clEnqueueReadBuffer(queue, buffer, blocks, start, bytes, to, 0, null, null);
    processor.check(status, "clEnqueueReadBuffer");
  }

  /** A kernel object holds arguments and so serves one thread. */
  @Override
  public Launcher launcher(Device.Code<cl_program> code) {
    cl_kernel entry = device.entry(code.kernels(), releases);
    BlockShape shape = code.shape();
    long[] block = {shape.width(), shape.workers()};
    return (points, arguments) -> {
      for (int i = 0; i < arguments.size(); i++) {
        int status =
            arguments.get(i) instanceof cl_mem buffer
                ? CL.clSetKernelArg(entry, i, Sizeof.cl_mem, Pointer.to(buffer))
                : CL.clSetKernelArg(
                    entry, i, Sizeof.cl_int, Pointer.to(new int[] {(Integer) arguments.get(i)}));
        processor.check(status, "clSetKernelArg");
      }
      long[] all = {shape.blocksFor(points) * block[0], block[1]};
      int status = CL.clEnqueueNDRangeKernel(queue, entry, 2, null, all, block, 0, null, null);
      processor.checkAllocation(status, "clEnqueueNDRangeKernel");
    };
  }

  @Override
  public void submit() {
    processor.check(CL.clFlush(queue), "clFlush");
  }

  @Override
  public void await() {
    processor.check(CL.clFinish(queue), "clFinish");
  }

  @Override
  public void awaitFirstLaunch() {
    processor.checkAllocation(CL.clFinish(queue), "clFinish");
  }

  @Override
  public void finishOnRelease(Releases owner) {
    owner.add(() -> CL.clFinish(queue));
  }
}
