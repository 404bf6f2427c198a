package org.ee4f.internal.runtime.cuda;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.Function;
import java.util.function.Supplier;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUresult;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.device.OutOfDeviceMemoryException;
import org.ee4f.internal.runtime.device.Releases;

/**
 * A GPU's primary context, which a program that embeds us may use too. It is current on a thread
 * only for the length of a call.
 */
final class Context {
  /** Page-locked host memory. */
  record Pinned(Pointer address, DoubleBuffer numbers) {}

  private final Gpu gpu;
  private final CUcontext handle = new CUcontext();

  Context(Gpu gpu, Releases releases) {
    this.gpu = gpu;
    check(JCudaDriver.cuDevicePrimaryCtxRetain(handle, gpu.handle()), "cuDevicePrimaryCtxRetain");
    releases.add(() -> JCudaDriver.cuDevicePrimaryCtxRelease(gpu.handle()));
  }

  <T> T get(Supplier<T> work) {
    check(JCudaDriver.cuCtxPushCurrent(handle), "cuCtxPushCurrent");
    try {
      return work.get();
    } finally {
      JCudaDriver.cuCtxPopCurrent(new CUcontext());
    }
  }

  void run(Runnable work) {
    get(
        () -> {
          work.run();
          return this;
        });
  }

  /** Builds the owner of some resources in this context. */
  <T> T owner(Function<Releases, T> constructor) {
    return get(() -> Releases.owner(constructor));
  }

  /** Has a call made on release. It fails only after an earlier fault, which has been reported. */
  void onRelease(Releases releases, Runnable call) {
    releases.add(
        () -> {
          if (JCudaDriver.cuCtxPushCurrent(handle) == CUresult.CUDA_SUCCESS) {
            call.run();
            JCudaDriver.cuCtxPopCurrent(new CUcontext());
          }
        });
  }

  void check(int status, String call) {
    if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
      throw outOfMemory();
    }
    Driver.check(status, call, gpu.label());
  }

  String label() {
    return gpu.label();
  }

  OutOfDeviceMemoryException outOfMemory() {
    return new OutOfDeviceMemoryException(gpu.label());
  }

  long freeBytes() {
    long[] free = new long[1];
    run(() -> check(JCudaDriver.cuMemGetInfo(free, new long[1]), "cuMemGetInfo"));
    return free[0];
  }

  /** Needs the context current, as do the methods below. The driver refuses a size of zero. */
  CUdeviceptr allocate(long bytes, Releases releases) {
    CUdeviceptr address = new CUdeviceptr();
    check(JCudaDriver.cuMemAlloc(address, Math.max(1, bytes)), "cuMemAlloc");
    onRelease(releases, () -> JCudaDriver.cuMemFree(address));
    return address;
  }

  CUdeviceptr upload(Pointer array, long bytes, Releases releases) {
    CUdeviceptr address = allocate(bytes, releases);
    check(JCudaDriver.cuMemcpyHtoD(address, array, bytes), "cuMemcpyHtoD");
    // A copy from pageable memory may return before it lands, and our streams do not wait for it.
    check(JCudaDriver.cuStreamSynchronize(new CUstream()), "cuStreamSynchronize");
    return address;
  }

  Pinned pin(long bytes, Releases releases) {
    Pointer address = new Pointer();
    check(JCudaDriver.cuMemHostAlloc(address, Math.max(1, bytes), 0), "cuMemHostAlloc");
    onRelease(releases, () -> JCudaDriver.cuMemFreeHost(address));
    return new Pinned(
        address, address.getByteBuffer(0, bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer());
  }
}
