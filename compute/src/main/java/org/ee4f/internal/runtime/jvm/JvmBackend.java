package org.ee4f.internal.runtime.jvm;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** Runs kernels in Java, on the caller's thread. */
public final class JvmBackend implements Backend {
  /** Runs in the precision that is asked for. */
  public static final Backend PORTABLE = new JvmBackend(false);

  /** Runs everything in double-double but random numbers and look-ups, which are doubles. */
  public static final Backend REFERENCE = new JvmBackend(true);

  /** Enough points to hide the cost of decoding a step, few enough to stay in cache. */
  private static final int BLOCK = 256;

  private final boolean alwaysWide;

  private JvmBackend(boolean alwaysWide) {
    this.alwaysWide = alwaysWide;
  }

  @Override
  public String name() {
    return alwaysWide ? "reference" : "jvm";
  }

  @Override
  public Executable load(Schedule schedule, Precision asked, List<DD> shared) {
    Precision precision = alwaysWide && !isNarrow(schedule) ? Precision.DOUBLE_DOUBLE : asked;
    int block = precision == Precision.DOUBLE ? BLOCK : BLOCK / 2;
    return new JvmExecutable(schedule, precision, shared, block);
  }

  private static boolean isNarrow(Schedule schedule) {
    return schedule.kernels().stream()
        .flatMap(kernel -> kernel.steps().stream())
        .anyMatch(step -> step.op().isNarrow());
  }

  @Override
  public Sheet openSheet(int numbers) {
    return new JvmSheet(numbers);
  }

  @Override
  public int sheetSize() {
    return 1 << 18;
  }
}
