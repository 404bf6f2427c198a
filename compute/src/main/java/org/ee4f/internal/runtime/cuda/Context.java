package org.ee4f.internal.runtime.cuda;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.IntSupplier;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUresult;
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

  /** Returns the status of a call that is made in this context. */
  int status(IntSupplier call) {
    check(JCudaDriver.cuCtxPushCurrent(handle), "cuCtxPushCurrent");
    try {
      return call.getAsInt();
    } finally {
      JCudaDriver.cuCtxPopCurrent(new CUcontext());
    }
  }

  /** Makes a call of the driver in this context, and checks it. */
  void call(String name, IntSupplier call) {
    check(status(call), name);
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

  private void check(int status, String call) {
    if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
      throw outOfMemory();
    }
    Driver.check(status, call, gpu.label());
  }

  OutOfDeviceMemoryException outOfMemory() {
    return new OutOfDeviceMemoryException(gpu.label());
  }

  /** The driver refuses a size of zero. */
  CUdeviceptr allocate(long bytes, Releases releases) {
    CUdeviceptr address = new CUdeviceptr();
    call("cuMemAlloc", () -> JCudaDriver.cuMemAlloc(address, Math.max(1, bytes)));
    onRelease(releases, () -> JCudaDriver.cuMemFree(address));
    return address;
  }

  Pinned pin(long bytes, Releases releases) {
    Pointer address = new Pointer();
    call("cuMemHostAlloc", () -> JCudaDriver.cuMemHostAlloc(address, Math.max(1, bytes), 0));
    onRelease(releases, () -> JCudaDriver.cuMemFreeHost(address));
    return new Pinned(
        address, address.getByteBuffer(0, bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer());
  }
}
