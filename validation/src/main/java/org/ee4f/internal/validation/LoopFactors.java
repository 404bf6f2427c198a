package org.ee4f.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.WPairLoop;
import org.ee4f.internal.loops.tensor.MasterSum;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Build;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Real;

/**
 * The loop program of CC11 with its inner values as further outputs. It makes the same calls, so it
 * has the very kernels that users get.
 *
 * <p>After the usual outputs come, for each helicity, the number of master integrals, the tree, the
 * standard matrix element M̂, and then each integral and its coefficient.
 */
final class LoopFactors {

  private static final int TREE = 1;
  private static final int STANDARD = 3;
  private static final int FIRST_MASTER = 5;
  private static final int MASTER = 4;

  /** A factor of the terms cᵢ·Iᵢ. */
  enum Factor {
    INTEGRAL(0, 2),
    COEFFICIENT(2, 0);

    private final int offset;
    private final int partner;

    Factor(int offset, int partner) {
      this.offset = offset;
      this.partner = partner;
    }
  }

  private final Program program;

  LoopFactors(Process process, Consumer<String> messages) {
    List<String> build = Build.of(Program.class, Amplitude.class, LoopFactors.class);
    program =
        new PackSource(
                "factors of the loop amplitude for " + process.typical(),
                "",
                build,
                () -> Pack.of(derive(process.typical())))
            .announced(messages)
            .program();
  }

  private static Program derive(Process process) {
    WPairLoop loop = new WPairLoop(process, Method.USUAL, 0);
    List<Real> outputs = new ArrayList<>(loop.outputs());
    for (WPairLoop.Helicity helicity : loop.helicities()) {
      MasterSum masters = helicity.masters();
      List<Complex> values = new ArrayList<>(List.of(helicity.tree(), helicity.standard()));
      for (int i = 0; i < masters.integrals().size(); i++) {
        values.add(masters.integrals().get(i).finite());
        values.add(masters.coefficients().get(i));
      }
      outputs.add(Real.of(masters.integrals().size()));
      outputs.addAll(Complex.parts(values));
    }
    return loop.build(outputs);
  }

  Program program() {
    return program;
  }

  /**
   * Returns Σ 2 |M₀| |M̂ δF| / Σ |M₀|² over helicities, where δF is the change of F = Σ cᵢ·Iᵢ when
   * one kind of factor is taken from {@code found} and the other from {@code exact}.
   *
   * @param isWide whether both were computed in double-double. They come rounded to double while
   *     the terms may cancel to 18 digits, so what that rounding can do to δF is taken off
   */
  double effect(Factor factor, double[][] found, double[][] exact, int point, boolean isWide) {
    double born = 0;
    double change = 0;
    int at = Output.values().length;
    while (at < exact.length) {
      int end = at + FIRST_MASTER + MASTER * (int) exact[at][point];
      double re = 0;
      double im = 0;
      double rounding = 0;
      for (int master = at + FIRST_MASTER; master < end; master += MASTER) {
        int own = master + factor.offset;
        int other = master + factor.partner;
        double errorRe = found[own][point] - exact[own][point];
        double errorIm = found[own + 1][point] - exact[own + 1][point];
        if (isWide && (errorRe != 0 || errorIm != 0)) {
          rounding +=
              Math.sqrt(2) * Math.ulp(modulus(exact, own, point)) * modulus(exact, other, point);
        }
        re += errorRe * exact[other][point] - errorIm * exact[other + 1][point];
        im += errorRe * exact[other + 1][point] + errorIm * exact[other][point];
      }
      double tree = modulus(exact, at + TREE, point);
      born += tree * tree;
      double standard = modulus(exact, at + STANDARD, point);
      change += 2 * tree * standard * Math.max(Math.hypot(re, im) - rounding, 0);
      at = end;
    }
    return change / born;
  }

  private static double modulus(double[][] columns, int first, int point) {
    return Math.hypot(columns[first][point], columns[first + 1][point]);
  }
}
