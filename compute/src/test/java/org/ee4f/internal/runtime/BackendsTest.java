package org.ee4f.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.PackCodec;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendsTest {
  /** More than a chunk, and no multiple of any vector length. */
  private static final int POINTS = 1031;

  private static final Settings SETTINGS = new Settings(Map.of("parameter", 2.0));

  private static double[][] randomColumns(int count) {
    Random random = new Random(1);
    double[][] columns = new double[count][];
    for (int i = 0; i < count; i++) {
      columns[i] = random.doubles(POINTS, -4, 4).toArray();
    }
    return columns;
  }

  private static double[][] run(
      String name, Program program, Precision precision, double[][] inputs) {
    double[][] outputs = new double[program.main().outputs().length][POINTS];
    try (Backend backend = Backends.open(name, new BackendOptions(2, "all", message -> {}));
        Executable executable = backend.load(program, precision, SETTINGS)) {
      executable.run(inputs, outputs, 0, POINTS);
    }
    return outputs;
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu", "jvm"})
  void everyOperationRoundsAsJavaDoes(String backend) {
    ProgramBuilder builder = new ProgramBuilder();
    List<Real> results =
        Routine.call(
            "everyOperation",
            x ->
                List.of(
                    x.get(0).times(x.get(1)).plus(x.get(2)),
                    x.get(0).times(x.get(2)).minus(x.get(1)),
                    x.get(0).minus(x.get(1).times(x.get(2))),
                    x.get(0).over(x.get(1)).abs().sqrt().negate(),
                    Real.powerOfTwo(x.get(0).exponent()),
                    x.get(0).min(x.get(1)),
                    Real.byPrecision(x.get(2), Real.ONE)),
            builder.inputs(3));
    double[][] in = randomColumns(3);
    double[][] out = run(backend, builder.build(results), Precision.DOUBLE, in);
    for (int i = 0; i < POINTS; i++) {
      double a = in[0][i];
      double b = in[1][i];
      double c = in[2][i];
      double[] expected = {
        Math.fma(a, b, c),
        Math.fma(a, c, -b),
        Math.fma(-b, c, a),
        -Math.sqrt(Math.abs(a / b)),
        Math.scalb(1.0, Math.getExponent(a)),
        Math.min(a, b),
        c
      };
      for (int k = 0; k < expected.length; k++) {
        assertEquals(expected[k], out[k][i], "output " + k);
      }
    }
  }

  /** Returns (√|a/b| · c + a/3 − b·c)², less a value that cancels its leading part. */
  private static List<Real> rest(List<Real> x) {
    Real root = x.get(0).over(x.get(1)).abs().sqrt();
    Real sum = root.times(x.get(2)).plus(x.get(0).over(3)).minus(x.get(1).times(x.get(2)));
    return List.of(sum.square().minus(x.get(3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu", "jvm", "reference"})
  void doubleDoubleHasThirtyDigits(String backend) {
    double[][] in = randomColumns(4);
    double[] expected = new double[POINTS];
    MathContext digits = new MathContext(50);
    for (int i = 0; i < POINTS; i++) {
      BigDecimal a = new BigDecimal(in[0][i]);
      BigDecimal b = new BigDecimal(in[1][i]);
      BigDecimal c = new BigDecimal(in[2][i]);
      BigDecimal exact =
          a.divide(b, digits)
              .abs()
              .sqrt(digits)
              .multiply(c)
              .add(a.divide(BigDecimal.valueOf(3), digits))
              .subtract(b.multiply(c))
              .pow(2);
      in[3][i] = exact.doubleValue();
      expected[i] = exact.subtract(new BigDecimal(in[3][i])).doubleValue();
    }
    ProgramBuilder builder = new ProgramBuilder();
    List<Real> x = builder.inputs(4);
    Program plain = builder.build(Routine.call("rest", BackendsTest::rest, x));
    Program extended = builder.build(Routine.callExtended("rest", BackendsTest::rest, x));
    double[] wide = run(backend, plain, Precision.DOUBLE_DOUBLE, in)[0];
    double[] rounded = run(backend, extended, Precision.DOUBLE, in)[0];
    for (int i = 0; i < POINTS; i++) {
      assertEquals(expected[i], wide[i], 1e-30 * (10 + in[3][i]));
      assertEquals(expected[i], rounded[i], 1e-30 * (10 + in[3][i]));
    }
  }

  private static Real cube(Real x) {
    return Routine.call("cube", a -> List.of(a.get(0).square().times(a.get(0))), List.of(x)).get(0);
  }

  private static Program nested() {
    ProgramBuilder builder = new ProgramBuilder();
    Real parameter = Real.setting("parameter");
    Real x = builder.input();
    Real y = builder.input();
    List<Real> results =
        Routine.call(
            "nested",
            a -> {
              Real sum = a.get(0).plus(a.get(1));
              Real inner = cube(sum).plus(cube(a.get(0))).plus(cube(a.get(2)));
              return List.of(cube(inner.times(0.125)).minus(sum).plus(a.get(3)), a.get(3));
            },
            List.of(x, y, parameter, Real.ZERO));
    return builder.build(List.of(results.get(0), results.get(1), cube(x), parameter.over(4)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu", "jvm", "reference"})
  void nestedRoutinesSurviveTheCodec(String backend) {
    Program program =
        PackCodec.decode(ByteBuffer.wrap(PackCodec.encode(Pack.of(nested())))).program();
    double[][] in = randomColumns(2);
    double[][] out = run(backend, program, Precision.DOUBLE, in);
    for (int i = 0; i < POINTS; i++) {
      double sum = in[0][i] + in[1][i];
      double inner = Math.pow(sum, 3) + Math.pow(in[0][i], 3) + 8;
      double expected = Math.pow(inner / 8, 3) - sum;
      assertEquals(expected, out[0][i], 1e-13 * (10 + Math.abs(expected)));
      assertArrayEquals(new double[] {0, 0.5}, new double[] {out[1][i], out[3][i]});
    }
  }

  @Test
  void equalCallsRunOnceAndCallsOnParametersInTheSetup() {
    Schedule main = nested().main();
    int cube = main.kernels().stream().map(Kernel::name).toList().indexOf("cube");
    assertEquals(3, main.callCounts()[cube]);
  }

  @Test
  void routineMayNotCaptureValues() {
    Real outside = new ProgramBuilder().input();
    assertThrows(
        IllegalStateException.class,
        () -> Routine.call("captures", a -> List.of(a.get(0).plus(outside)), List.of(Real.ONE)));
  }

  @Test
  void unknownNameListsTheKnownOnes() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Backends.open("gpu", BackendOptions.QUIET));
    assertTrue(refusal.getMessage().contains("reference"));
  }
}
