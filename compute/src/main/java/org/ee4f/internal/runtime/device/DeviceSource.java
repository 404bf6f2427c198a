package org.ee4f.internal.runtime.device;

import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.KernelSource;
import org.ee4f.internal.trace.source.Resources;

/**
 * Prints kernels for a device, in the language that a prelude among a class's resources defines.
 */
public record DeviceSource(Class<?> owner, String prelude) {
  /** Returns a schedule's kernels with their driver. */
  public String of(Schedule schedule, Precision precision) {
    String near =
        BlockShape.hasWorkers(schedule) ? "#define NEAR_BYTES " + BlockShape.NEAR_BYTES + "\n" : "";
    String head = near + Resources.text(owner, prelude) + "\n" + resource("slots.h");
    return KernelSource.print(head, schedule, precision, resource("driver.h"));
  }

  /** Returns the kernel that does a sheet's {@link Chores}. */
  public String chores() {
    return Chores.source(Resources.text(owner, prelude)) + resource("chore-driver.h");
  }

  private static String resource(String name) {
    return Resources.text(DeviceSource.class, name);
  }
}
