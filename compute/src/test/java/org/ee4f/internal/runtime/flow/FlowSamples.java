package org.ee4f.internal.runtime.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Guard;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;

/** A flow that uses every operation and chore, and the same computation as plain Java. */
public final class FlowSamples {
  private static final int BINS = 5;
  private static final double SCALE = 0.375;
  private static final double[] TABLE = new Random(4).doubles(80, 1, 2).toArray();

  private FlowSamples() {}

  private static List<Real> lookUps(List<Real> arguments) {
    Real number = arguments.get(0);
    Real index = number.minus(number.over(Table.ROW).floor().times(Table.ROW));
    Real mixed = Table.inRow(7, index).xorFractions(Table.entry(2));
    Real far = Table.inStretch(Real.of(40), Real.setting("length", 40), number.times(0.25).floor());
    Real rare = Guard.where(index.greaterThan(19.5), () -> List.of(mixed.plus(far).sqrt())).get(0);
    return List.of(mixed.plus(rare), index);
  }

  private static double value(int number) {
    long flips = Double.doubleToLongBits(TABLE[2]) & ((1L << 52) - 1);
    double mixed = Double.longBitsToDouble(Double.doubleToLongBits(TABLE[7 + number % 32]) ^ flips);
    double value =
        mixed + (number % 32 >= 20 ? Math.sqrt(mixed + TABLE[40 + Math.min(number / 4, 39)]) : 0);
    return value + (value > 2 ? 1 / value : 0) + (number % 32 == 3 ? 2 * value : 0);
  }

  private static Flow flow() {
    FlowBuilder builder = new FlowBuilder();
    List<Real> found =
        Stage.trace("look-ups", 1, FlowSamples::lookUps).apply(List.of(builder.number()));
    Real first = found.get(0);
    Real index = found.get(1);
    Stage divide = Stage.trace("divide", 2, x -> List.of(x.get(0).over(x.get(1))));
    Stage twice =
        new Stage.OnHost(
            "twice", 1, x -> new double[][] {Arrays.stream(x[0]).map(v -> 2 * v).toArray()});
    Real value =
        first
            .plus(divide.applyWhere(first.greaterThan(2), List.of(Real.ONE, first)).get(0))
            .plus(twice.applyWhere(index.minus(3).abs().lessThan(0.5), List.of(first)).get(0));
    builder.sum(value);
    builder.sumOfProducts(value, Real.setting("scale", SCALE));
    FlowBuilder.Slots bins = builder.slots(BINS);
    bins.add(index.minus(1), value);
    bins.add(Real.of(4), Real.ONE);
    builder.handOut(index.greaterThan(29.5), List.of(builder.number(), value));
    return builder.build("sample");
  }

  private static double[] sums(Backend backend, int points, int batch) {
    try (StageLoader stages = new StageLoader(backend);
        FlowRun run = FlowRun.open(flow(), stages, TABLE.length, points, OptionalInt.of(batch))) {
      run.setTable(TABLE);
      double[][] rows = run.handOut(1000, 100);
      assertArrayEquals(new double[] {1022, 1023, 1054, 1055, 1086, 1087}, rows[0]);
      assertArrayEquals(
          Arrays.stream(rows[0]).map(number -> value((int) number)).toArray(), rows[1]);
      run.sum(7);
      return run.sum(points);
    }
  }

  /** Holds a back end against plain Java, and against the bits of jvm with other batches. */
  public static void assertRight(Backend backend) {
    int points = 1003;
    double[] expected = new double[2 + BINS];
    for (int number = 0; number < points; number++) {
      expected[0] += value(number);
      expected[1] += value(number) * SCALE;
      if (number % 32 >= 1 && number % 32 <= BINS) {
        expected[1 + number % 32] += value(number);
      }
      expected[2 + 4]++;
    }
    double[] sums = sums(backend, points, 384);
    assertArrayEquals(expected, sums, 1e-10);
    assertArrayEquals(sums(JvmBackend.PORTABLE, points, 1), sums);
  }
}
