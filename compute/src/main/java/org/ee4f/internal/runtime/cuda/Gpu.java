package org.ee4f.internal.runtime.cuda;

import jcuda.driver.CUdevice;
import org.ee4f.internal.runtime.device.DeviceChoice;

/**
 * A device as the driver lists it. All that CUDA 12 supports have double precision.
 *
 * @param architecture such as {@code sm_80}
 */
record Gpu(
    int number, CUdevice handle, String name, String architecture, long bytes, boolean integrated)
    implements DeviceChoice.Listed {
  String description() {
    return "%s, %s, %s MiB%s"
        .formatted(name, architecture, bytes >> 20, integrated ? ", integrated" : "");
  }

  @Override
  public String label() {
    return "CUDA device " + number;
  }
}
