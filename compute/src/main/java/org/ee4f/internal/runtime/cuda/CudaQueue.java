package org.ee4f.internal.runtime.cuda;

import static jcuda.driver.CUevent_flags.CU_EVENT_BLOCKING_SYNC;
import static jcuda.driver.CUevent_flags.CU_EVENT_DISABLE_TIMING;
import static jcuda.driver.CUstream_flags.CU_STREAM_NON_BLOCKING;

import java.util.List;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUevent;
import jcuda.driver.CUfunction;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.cuda.Context.Pinned;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Contraction;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.runtime.device.WorkQueue;

/** A stream, and a mark in it to wait for. */
final class CudaQueue implements WorkQueue<CUdeviceptr, CUfunction> {
  /** The numbers of the pinned buffer that all copies of a block go through. */
  private static final int STAGING = 1 << 16;

  private final Context context;
  private final Releases releases;
  private final CUstream stream = new CUstream();
  private final CUevent mark = new CUevent();

  CudaQueue(Context context, Releases releases) {
    this.context = context;
    this.releases = releases;
    context.call(
        "cuStreamCreate", () -> JCudaDriver.cuStreamCreate(stream, CU_STREAM_NON_BLOCKING));
    context.onRelease(releases, () -> JCudaDriver.cuStreamDestroy(stream));
    // Waiting for such an event leaves the core to other threads; waiting for a stream spins.
    int flags = CU_EVENT_BLOCKING_SYNC | CU_EVENT_DISABLE_TIMING;
    context.call("cuEventCreate", () -> JCudaDriver.cuEventCreate(mark, flags));
    context.onRelease(releases, () -> JCudaDriver.cuEventDestroy(mark));
  }

  @Override
  public CUdeviceptr allocate(long bytes, Releases owner) {
    return context.allocate(bytes, owner);
  }

  @Override
  public Mirror<CUdeviceptr> inbound(long bytes) {
    CUdeviceptr buffer = allocate(bytes, releases);
    Pinned pinned = context.pin(bytes, releases);
    return new Mirror<>(buffer, pinned.numbers(), count -> toDevice(pinned, buffer, count));
  }

  @Override
  public Mirror<CUdeviceptr> outbound(long bytes) {
    CUdeviceptr buffer = allocate(bytes, releases);
    Pinned pinned = context.pin(bytes, releases);
    return new Mirror<>(buffer, pinned.numbers(), count -> toHost(buffer, pinned, count));
  }

  @Override
  public Block<CUdeviceptr> block(int size) {
    CUdeviceptr buffer = allocate(Device.bytes(size), releases);
    Pinned staging = context.pin(Device.bytes(STAGING), releases);
    Copy write =
        (position, values) -> {
          for (int done = 0; done < values.length; done += STAGING) {
            int count = Math.min(STAGING, values.length - done);
            staging.numbers().put(0, values, done, count);
            toDevice(
                staging, buffer.withByteOffset(Device.bytes(position + done)), Device.bytes(count));
            awaitCopy();
          }
        };
    Copy read =
        (position, values) -> {
          for (int done = 0; done < values.length; done += STAGING) {
            int count = Math.min(STAGING, values.length - done);
            toHost(
                buffer.withByteOffset(Device.bytes(position + done)), staging, Device.bytes(count));
            awaitCopy();
            staging.numbers().get(0, values, done, count);
          }
        };
    return new Block<>(buffer, write, read);
  }

  private void toDevice(Pinned from, CUdeviceptr to, long bytes) {
    context.call(
        "cuMemcpyHtoDAsync",
        () -> JCudaDriver.cuMemcpyHtoDAsync(to, from.address(), bytes, stream));
  }

  private void toHost(CUdeviceptr from, Pinned to, long bytes) {
    context.call(
        "cuMemcpyDtoHAsync",
        () -> JCudaDriver.cuMemcpyDtoHAsync(to.address(), from, bytes, stream));
  }

  private void awaitCopy() {
    submit();
    KernelClock.time(this::await);
  }

  @Override
  public Products<CUdeviceptr> products(Contraction contraction, int points) {
    CUdeviceptr rows = allocate(points * Device.bytes(contraction.rowLength()), releases);
    return new Products<>(rows, new Blas(context, contraction, rows, stream, releases)::contract);
  }

  @Override
  public Launcher launcher(Device.Code<CUfunction> code) {
    return (points, arguments) -> launch(code.kernels(), code.shape(), points, arguments);
  }

  private void launch(CUfunction entry, BlockShape shape, int points, List<Object> arguments) {
    Pointer all = Pointer.to(arguments.stream().map(CudaQueue::parameter).toArray(Pointer[]::new));
    int blocks = shape.blocksFor(points);
    context.call(
        "cuLaunchKernel",
        () ->
            JCudaDriver.cuLaunchKernel(
                entry, blocks, 1, 1, shape.width(), shape.workers(), 1, 0, stream, all, null));
  }

  private static Pointer parameter(Object argument) {
    return argument instanceof CUdeviceptr buffer
        ? Pointer.to(buffer)
        : Pointer.to(new int[] {(Integer) argument});
  }

  @Override
  public void submit() {
    context.call("cuEventRecord", () -> JCudaDriver.cuEventRecord(mark, stream));
  }

  @Override
  public void await() {
    context.call("cuEventSynchronize", () -> JCudaDriver.cuEventSynchronize(mark));
  }

  @Override
  public void awaitFirstLaunch() {
    submit();
    await();
  }

  @Override
  public void finishOnRelease(Releases owner) {
    context.onRelease(owner, () -> JCudaDriver.cuStreamSynchronize(stream));
  }
}
