package org.ee4f.internal.loops.scalar;

import java.util.List;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The integrals (2πμ)^(4−D)/(iπ²) ∫ d^D q 1/Π[(q + p_i)² − m_i² + i0], without ultraviolet poles.
 *
 * <p>The formula is chosen while tracing, from the numbers that are the constant zero: the mass of
 * a massless line, the imaginary part of a real mass, the invariant of a light-like leg. Any other
 * imaginary part of a squared mass must be negative.
 */
public final class ScalarIntegrals {
  private final Real logScale;

  /** Takes the square of the scale μ. */
  public ScalarIntegrals(Real scale2) {
    logScale = Logarithms.log(scale2.over(ScalarLoop.UNIT));
  }

  /** Returns A₀ = m² (1 − ln(m²/μ²)). */
  public Laurent tadpole(Complex mass2) {
    if (mass2.isZero()) {
      return Laurent.of(SizedSum.ZERO);
    }
    SizedSum logs =
        SizedSum.of(Complex.ONE).plus(Complex.of(logScale)).minus(ScalarLoop.logged(mass2).log());
    return Laurent.of(logs.times(mass2));
  }

  /**
   * Returns −∫₀¹ dx xⁿ ln[(x m₁² + (1−x) m₀² − x(1−x) p² − i0)/μ²], which is B₀, −B₁ and B₁₁ for n
   * = 0, 1 and 2. Without a scale, the infrared pole that cancels the ultraviolet one is left.
   */
  public Laurent bubble(int n, Real p2, Complex mass0, Complex mass1) {
    if (n < 0 || n > Bubbles.HIGHEST_MOMENT) {
      throw new IllegalArgumentException("no formula for a bubble of rank " + n);
    }
    if (p2.isZero() && mass0.isZero() && mass1.isZero()) {
      return Laurent.of(SizedSum.ZERO, Complex.of(Real.ratio(-1, n + 1)), Complex.ZERO);
    }
    return Laurent.fromParts(
        Routine.callComplex(
            "bubble" + n,
            x -> Bubbles.moment(n, new ScalarLoop(2, x.subList(0, 3)), x.get(3).re()).parts(),
            List.of(mass0, mass1, Complex.of(p2), Complex.of(logScale))));
  }

  /**
   * Returns C₀, where invariants[i][j] = (p_i − p_j)².
   *
   * @throws IllegalArgumentException if there is no formula for this pattern of zeros
   */
  public Laurent triangle(List<Complex> masses2, Real[][] invariants) {
    return integral(3, masses2, invariants);
  }

  /**
   * Returns D₀, where invariants[i][j] = (p_i − p_j)².
   *
   * @throws IllegalArgumentException if there is no formula for this pattern of zeros
   */
  public Laurent box(List<Complex> masses2, Real[][] invariants) {
    return integral(4, masses2, invariants);
  }

  private Laurent integral(int lines, List<Complex> masses2, Real[][] invariants) {
    if (masses2.size() != lines || invariants.length != lines) {
      throw new IllegalArgumentException(
          "expected the masses and invariants of " + lines + " lines");
    }
    return ScalarFormula.evaluate(ScalarLoop.of(masses2, invariants), logScale);
  }
}
