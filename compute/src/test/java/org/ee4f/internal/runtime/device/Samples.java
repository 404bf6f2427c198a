package org.ee4f.internal.runtime.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Dot;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;
import org.ee4f.internal.trace.Settings;

/** Programs for the device back ends, and their comparison with plain Java. */
public final class Samples {
  public static final Settings SETTINGS = new Settings(Map.of("parameter", 0.3));

  private static final int FIRST_POINT = 3;

  private Samples() {}

  /** Skips a test if something is not installed, but fails it in CI. */
  public static void need(boolean installed, String what) {
    assertTrue(installed || System.getenv("CI") == null, "CI needs " + what);
    if (!installed) {
      System.err.println("Skipping tests that need " + what);
    }
    assumeTrue(installed, "needs " + what);
  }

  /** Uses every operation, and keeps numbers near one. */
  private static List<Real> mix(List<Real> x) {
    Real a = x.get(0).times(x.get(1)).plus(x.get(2));
    Real b = x.get(2).minus(x.get(0).square()).abs().plus(1).sqrt();
    Real c = x.get(1).times(x.get(2)).minus(a.min(b)).negate();
    Real size = c.abs().plus(0.5);
    return List.of(a.over(b.plus(a.abs())), c.times(Real.powerOfTwo(size.exponent().negate())));
  }

  /**
   * Returns a random web of calls. It ends in dot products that share terms, start on parameters
   * and depend on each other, in an input, a parameter, and a rounding error of double precision.
   */
  public static Program web(long seed, int calls) {
    Random random = new Random(seed);
    ProgramBuilder builder = new ProgramBuilder();
    Real parameter = Real.setting("parameter");
    List<Real> values = new ArrayList<>(builder.inputs(5));
    values.add(parameter);
    for (int i = 0; i < calls; i++) {
      List<Real> arguments = random.ints(3, 0, values.size()).mapToObj(values::get).toList();
      values.addAll(
          i % 50 == 0
              ? Routine.callExtended("mix", Samples::mix, arguments)
              : Routine.call("mix", Samples::mix, arguments));
    }
    List<Complex> all = Complex.fromParts(values);
    List<Complex> left = new ArrayList<>(all.subList(0, all.size() / 2));
    List<Complex> right = new ArrayList<>(all.subList(all.size() - left.size(), all.size()));
    left.set(0, Complex.of(parameter));
    right.set(0, Complex.I);
    Complex whole = dot(left, right);
    Complex start = dot(left.subList(0, 2), right.subList(0, 2));
    Complex second = dot(List.of(all.get(1), whole), List.of(all.get(0), start));
    Real x = values.get(0);
    Real roundoff = x.plus(1e3).minus(1e3).minus(x);
    Real last = values.get(values.size() - 1);
    return builder.build(
        List.of(whole.im(), start.abs2().plus(last), second.re(), x, parameter, roundoff));
  }

  private static Complex dot(List<Complex> left, List<Complex> right) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < left.size(); n++) {
      sum = Dot.plusTerm(sum, left.get(n), right.get(n));
    }
    return sum;
  }

  /** Runs all but the first and last few points, which have to stay as they are. */
  public static double[][] run(Executable executable, Program program, int points) {
    Random random = new Random(points);
    int size = points + 2 * FIRST_POINT;
    double[][] inputs =
        IntStream.range(0, program.main().inputs())
            .mapToObj(i -> random.doubles(size, -2, 2).toArray())
            .toArray(double[][]::new);
    double[][] outputs = new double[program.main().outputs().length][size];
    executable.run(inputs, outputs, FIRST_POINT, FIRST_POINT + points);
    return outputs;
  }

  public static Executable load(Backend backend, Program program, Precision precision) {
    return backend.load(program, precision, SETTINGS);
  }

  /** Holds batches of several sizes, all run at the same time, against the jvm back end. */
  public static void assertAgrees(
      Backend backend, Program program, Precision precision, double tolerance, int... batches) {
    try (Executable tested = load(backend, program, precision);
        Executable plain = load(JvmBackend.PORTABLE, program, precision)) {
      IntStream.of(batches)
          .parallel()
          .forEach(
              points -> {
                double[][] expected = run(plain, program, points);
                double[][] actual = run(tested, program, points);
                for (int i = 0; i < expected.length; i++) {
                  for (int p = 0; p < expected[i].length; p++) {
                    double allowed = tolerance * (1 + Math.abs(expected[i][p]));
                    assertTrue(Double.isFinite(actual[i][p]), "output " + i);
                    assertEquals(expected[i][p], actual[i][p], allowed, "output " + i);
                  }
                }
              });
    }
  }
}
