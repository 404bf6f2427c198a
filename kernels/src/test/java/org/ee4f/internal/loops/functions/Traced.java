package org.ee4f.internal.loops.functions;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;

/** Runs traced expressions at one point. */
public final class Traced {
  private Traced() {}

  /** Returns the unit roundoff. */
  public static double roundoff(Precision precision) {
    return precision == Precision.DOUBLE ? 0x1p-53 : 0x1p-104;
  }

  /** Returns the constant whose parts stand at the index and after it. */
  public static Complex constant(List<?> decimals, int index) {
    return new Complex(
        Real.of(new BigDecimal(decimals.get(index).toString())),
        Real.of(new BigDecimal(decimals.get(index + 1).toString())));
  }

  /** Returns the results for complex arguments, given in parts. Zeros become constants. */
  public static double[] run(
      Precision precision, UnaryOperator<List<Complex>> function, double... parts) {
    ProgramBuilder builder = new ProgramBuilder();
    List<Real> arguments = new ArrayList<>();
    for (double part : parts) {
      Real input = builder.input();
      arguments.add(part == 0 ? Real.ZERO : input);
    }
    Program program = builder.build(Complex.parts(function.apply(Complex.fromParts(arguments))));
    double[][] inputs =
        Arrays.stream(parts).mapToObj(part -> new double[] {part}).toArray(double[][]::new);
    double[][] outputs = new double[program.main().outputs().length][1];
    try (Executable executable = JvmBackend.PORTABLE.load(program, precision, Settings.NONE)) {
      executable.run(inputs, outputs, 0, 1);
    }
    return Arrays.stream(outputs).mapToDouble(column -> column[0]).toArray();
  }

  /** Asserts that the first result is at most so many roundoffs of the second. */
  public static void assertRounding(
      double roundoffs,
      Precision precision,
      UnaryOperator<List<Complex>> differenceAndSize,
      double... parts) {
    double[] out = run(precision, differenceAndSize, parts);
    double error = Math.hypot(out[0], out[1]);
    double unit = roundoff(precision) * Math.hypot(out[2], out[3]);
    assertTrue(
        error <= roundoffs * unit,
        () -> precision + " is off by " + error / unit + " roundoffs at " + Arrays.toString(parts));
  }
}
