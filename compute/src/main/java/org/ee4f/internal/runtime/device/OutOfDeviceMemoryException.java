package org.ee4f.internal.runtime.device;

/** A device could not allocate memory. A smaller batch may still fit. */
public final class OutOfDeviceMemoryException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final String device;

  /** Takes a name such as "CUDA device 0". */
  public OutOfDeviceMemoryException(String device) {
    super(device + " is out of memory: stop other jobs on it, or choose another with --device");
    this.device = device;
  }

  String device() {
    return device;
  }
}
