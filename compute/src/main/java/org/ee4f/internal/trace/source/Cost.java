package org.ee4f.internal.trace.source;

import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Op;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Task;

/**
 * The work for one point, counted in the printed source.
 *
 * @param flops double-precision operations: two for a fused one, one for a quotient or root, and
 *     none for signs, exponents, bits, look-ups and selections
 * @param bytes loaded from and stored to the point's own slots, as if there were no cache
 */
public record Cost(long calls, long flops, long bytes) {
  /** An index and a value are read, and a sum is read and written. */
  private static final long ADDEND_BYTES = 4 * Double.BYTES;

  /** Counts the work of a schedule. */
  public static Cost of(Schedule schedule, Precision precision) {
    long calls = 0;
    long flops = 0;
    int[] counts = schedule.callCounts();
    for (int number = 0; number < counts.length; number++) {
      Kernel kernel = schedule.kernels().get(number).specialised(precision);
      boolean wide = kernel.precisionIn(precision) == Precision.DOUBLE_DOUBLE;
      calls += counts[number];
      flops +=
          counts[number] * kernel.steps().stream().mapToLong(step -> flops(step.op(), wide)).sum();
    }
    long accesses = 0;
    int[] table = schedule.table();
    int at = 0;
    while (at < table.length) {
      for (int i = schedule.kernels().get(table[at++]).operands(); i > 0; i--) {
        accesses += table[at++] >= schedule.shared() ? 1 : 0;
      }
    }
    return new Cost(calls, flops, accesses * Double.BYTES * precision.parts());
  }

  /** Counts the work of a flow, as if every point needed every stage. */
  public static Cost of(Flow flow) {
    long addends = flow.tallies().stream().mapToLong(tally -> tally.addends().size()).sum();
    Cost sum = new Cost(0, addends, ADDEND_BYTES * addends);
    for (Flow.Step step : flow.steps()) {
      if (step.task() instanceof Task.Compiled stage) {
        Cost own = of(stage.program().main(), Precision.DOUBLE);
        long columns = (long) Double.BYTES * (step.inputs().length + step.outputs().length);
        sum =
            new Cost(sum.calls + own.calls, sum.flops + own.flops, sum.bytes + own.bytes + columns);
      }
    }
    return sum;
  }

  /** The figures for double-double are those of {@code double-double.h}. */
  private static int flops(Op op, boolean wide) {
    return switch (op) {
      case ADD, SUBTRACT -> wide ? 11 : 1;
      case MULTIPLY, DIVIDE -> wide ? 10 : 1;
      case SQRT -> wide ? 9 : 1;
      case MULTIPLY_ADD, MULTIPLY_SUBTRACT, SUBTRACT_PRODUCT -> wide ? 18 : 2;
      case SELECT_LESS -> wide ? 3 : 0;
      case FLOOR, XOR_FRACTIONS, TABLE_ENTRY, TABLE_ROW, TABLE_GATHER -> 0;
      case NEGATE, ABS, EXPONENT, POWER_OF_TWO, BY_PRECISION -> 0;
    };
  }
}
