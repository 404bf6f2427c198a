package org.ee4f.internal.runtime;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Settings;

/** Something that runs programs. */
public interface Backend extends AutoCloseable {
  /** Returns the name that {@code --backend} takes. */
  String name();

  /**
   * Makes a schedule ready to run, compiling its kernels if the cache does not hold them.
   *
   * @param shared the values of the schedule's shared slots
   * @throws IllegalStateException if this back end cannot run it
   */
  Executable load(Schedule schedule, Precision precision, List<DD> shared);

  /** Makes a program ready to run with some settings. */
  default Executable load(Program program, Precision precision, Settings settings) {
    return load(program.main(), precision, SharedSlots.of(program, program.valuesIn(settings)));
  }

  /**
   * Opens a block of that many numbers, on which this back end's executables can run.
   *
   * @throws org.ee4f.internal.runtime.device.OutOfDeviceMemoryException if a smaller one may fit
   */
  default Sheet openSheet(int numbers) {
    throw new IllegalStateException("the " + name() + " back end runs no flows");
  }

  /** Returns about how many numbers a sheet should have: enough to be busy, few enough to cache. */
  default int sheetSize() {
    return 1 << 16;
  }

  /** Returns how many threads must feed it, each with a sheet, so that no device waits. */
  default int feeders() {
    return 1;
  }

  /** Frees threads and devices. Executables are closed first. */
  @Override
  default void close() {}
}
