package org.ee4f.internal.runtime.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Guard;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;
import org.ee4f.internal.trace.Task;

/** A flow that uses every operation and chore, and the same computation as plain Java. */
public final class FlowSamples {
  private static final int BINS = 5;
  private static final double SCALE = 0.375;
  private static final double[] TABLE = new Random(4).doubles(80, 1, 2).toArray();

  private FlowSamples() {}

  private static List<Real> lookUps(Real number) {
    Real index = number.minus(number.over(Table.ROW).floor().times(Table.ROW));
    Real mixed = Table.inRow(7, index).xorFractions(Table.entry(2));
    Real far = Table.inStretch(Real.of(40), Real.setting("length"), number.times(0.25).floor());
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
    List<Real> found = Stage.of("look-ups", FlowSamples::lookUps).apply(FlowBuilder.NUMBER);
    Real first = found.get(0);
    Real index = found.get(1);
    Stage<List<Real>, Real> divide = Stage.of("divide", x -> x.get(0).over(x.get(1)));
    Stage<Real, Real> twice = Stage.open("twice", Real.ZERO);
    Real value =
        first
            .plus(divide.applyWhere(first.greaterThan(2), List.of(Real.ONE, first)))
            .plus(twice.applyWhere(index.minus(3).abs().lessThan(0.5), first));
    builder.sum("value", value);
    builder.sumOfProducts("scaled", value, Real.setting("scale"));
    builder.add("bins", BINS, List.of(index.minus(1), Real.of(4)), value);
    builder.port("row", List.of(FlowBuilder.NUMBER, value));
    builder.handOut(index.greaterThan(29.5));
    Settings settings = new Settings(Map.of("length", 40.0, "scale", SCALE));
    Task onHost =
        new Task.OnHost(
            "twice", x -> new double[][] {Arrays.stream(x[0]).map(v -> 2 * v).toArray()});
    return builder
        .build("sample")
        .with(task -> task instanceof Task.Compiled compiled ? compiled.with(settings) : onHost);
  }

  private static double[] sums(Backend backend, int points, int batch) {
    Loader loader = new Loader(backend);
    try (FlowRun run = FlowRun.open(flow(), loader, TABLE.length, points, OptionalInt.of(batch))) {
      run.setTable(TABLE);
      double[][] rows = run.handOut(1000, 100);
      assertArrayEquals(new double[] {1022, 1023, 1054, 1055, 1086, 1087}, rows[0]);
      assertArrayEquals(
          Arrays.stream(rows[0]).map(number -> value((int) number)).toArray(), rows[1]);
      run.sum(7);
      return run.sum(points);
    } finally {
      // The second call closes all executables. The back end stays open for its owner.
      loader.dropUnused();
      loader.dropUnused();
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
      expected[2 + 4] += value(number);
    }
    double[] sums = sums(backend, points, 384);
    assertArrayEquals(expected, sums, 1e-10);
    assertArrayEquals(sums(JvmBackend.PORTABLE, points, 1), sums);
  }
}
