package org.ee4f.internal.runtime.cuda;

import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_INTEGRATED;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import jcuda.driver.CUdevice;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.device.Bindings;
import org.ee4f.internal.runtime.device.Libraries;

/** Starts NVIDIA's driver and lists its devices. */
final class Driver {
  private static final String NAME = "the NVIDIA driver";

  private Driver() {}

  static boolean isInstalled() {
    return Libraries.load("libcuda.so.1");
  }

  /**
   * Loads the native half of one of JCuda's classes.
   *
   * @throws IllegalStateException if that fails
   */
  static void bind(Class<?> binding) {
    try {
      Bindings.start(binding);
    } catch (LinkageError failure) {
      throw new IllegalStateException(
          "JCuda cannot be loaded: it needs Linux on x86-64; choose --backend opencl", failure);
    }
  }

  /**
   * Returns the visible devices.
   *
   * @throws IllegalStateException if the driver is missing or does not start
   */
  static List<Gpu> gpus() {
    if (!isInstalled()) {
      throw new IllegalStateException(
          "the NVIDIA driver's libcuda.so.1 was not found: install the driver, or use a node with"
              + " a GPU, or choose --backend cpu");
    }
    bind(JCudaDriver.class);
    int status = JCudaDriver.cuInit(0);
    if (status == CUresult.CUDA_ERROR_NO_DEVICE) {
      return List.of();
    }
    if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
      throw new IllegalStateException(
          NAME + " is out of memory at its start: it needs 'ulimit -v unlimited'");
    }
    check(status, "cuInit", NAME);
    int[] count = new int[1];
    check(JCudaDriver.cuDeviceGetCount(count), "cuDeviceGetCount", NAME);
    return IntStream.range(0, count[0]).mapToObj(Driver::gpu).toList();
  }

  private static Gpu gpu(int number) {
    CUdevice handle = new CUdevice();
    check(JCudaDriver.cuDeviceGet(handle, number), "cuDeviceGet", NAME);
    byte[] name = new byte[256];
    check(JCudaDriver.cuDeviceGetName(name, name.length, handle), "cuDeviceGetName", NAME);
    long[] bytes = new long[1];
    check(JCudaDriver.cuDeviceTotalMem(bytes, handle), "cuDeviceTotalMem", NAME);
    int major = attribute(handle, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR);
    int minor = attribute(handle, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
    String text = new String(name, StandardCharsets.UTF_8).split("\0", 2)[0];
    boolean integrated = attribute(handle, CU_DEVICE_ATTRIBUTE_INTEGRATED) != 0;
    return new Gpu(number, handle, text, "sm_" + major + minor, bytes[0], integrated);
  }

  private static int attribute(CUdevice handle, int which) {
    int[] value = new int[1];
    check(JCudaDriver.cuDeviceGetAttribute(value, which, handle), "cuDeviceGetAttribute", NAME);
    return value[0];
  }

  static void check(int status, String call, String subject) {
    if (status != CUresult.CUDA_SUCCESS) {
      throw new IllegalStateException(
          "%s answered %s with %s: check it with nvidia-smi, or choose --backend cpu"
              .formatted(subject, call, CUresult.stringFor(status)));
    }
  }
}
