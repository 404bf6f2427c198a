package org.ee4f.internal.runtime.device;

import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.KernelSource;
import org.ee4f.internal.trace.source.Resources;

/** Prints kernels for a device, in the language that a prelude defines. */
public final class DeviceSource {
  private DeviceSource() {}

  /** Returns a schedule's kernels with their driver. */
  public static String of(String prelude, Schedule schedule, Precision precision) {
    String near =
        BlockShape.hasWorkers(schedule) ? "#define NEAR_BYTES " + BlockShape.NEAR_BYTES + "\n" : "";
    return KernelSource.print(
        near + prelude + "\n" + resource("slots.h"), schedule, precision, resource("driver.h"));
  }

  /** Returns the kernel that does a sheet's {@link Chores}. */
  public static String chores(String prelude) {
    return Chores.source(prelude) + resource("chore-driver.h");
  }

  private static String resource(String name) {
    return Resources.text(DeviceSource.class, name);
  }
}
