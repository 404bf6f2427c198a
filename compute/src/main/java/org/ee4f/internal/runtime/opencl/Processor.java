package org.ee4f.internal.runtime.opencl;

import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.device.OutOfDeviceMemoryException;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * A device as its platform lists it.
 *
 * @param driver the platform's name and the driver's version
 * @param doubles whether it has double precision
 */
record Processor(
    int number,
    cl_platform_id platform,
    cl_device_id id,
    String name,
    String driver,
    boolean gpu,
    boolean integrated,
    boolean doubles)
    implements DeviceChoice.Listed {
  @Override
  public String label() {
    return "OpenCL device " + number;
  }

  String description() {
    long mebibytes = Platforms.number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE) >> 20;
    String kind = gpu ? (integrated ? "integrated GPU" : "GPU") : "not a GPU";
    return String.join(", ", name, kind, driver, mebibytes + " MiB");
  }

  /** Returns whether this is Oclgrind, which has no warps and cannot copy in the background. */
  boolean isSimulator() {
    return driver.startsWith("Oclgrind");
  }

  void check(int status, String call) {
    if (status == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE || status == CL.CL_OUT_OF_HOST_MEMORY) {
      throw new OutOfDeviceMemoryException(label());
    }
    Platforms.check(status, call, label());
  }

  /** Drivers have several ways to say that a buffer does not fit. */
  void checkAllocation(int status, String call) {
    if (status == CL.CL_OUT_OF_RESOURCES || status == CL.CL_INVALID_BUFFER_SIZE) {
      throw new OutOfDeviceMemoryException(label());
    }
    check(status, call);
  }
}
