package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * Triangles with Y₀₁ = 0 between massless lines 0 and 1, at μ² = {@link ScalarLoop#UNIT}.
 *
 * <p>They are triangles 1, 2 and 3 of Ellis and Zanderighi, arXiv:0712.1851, with another
 * prefactor.
 */
final class SingularTriangles {
  private SingularTriangles() {}

  /** All lines are massless and Y₀₂ = 0 too: C₀ = −(1 − ε² π²/6) Y₁₂^(−1−ε)/ε². */
  static Laurent soft(ScalarLoop loop) {
    Logged y = loop.loggedCayley(1, 2);
    SizedSum finite =
        SizedSum.of(y.log().square().times(0.5)).minus(Complex.of(Dilogarithm.ZETA_2));
    return Laurent.of(finite, y.log().negate(), Complex.ONE).times(y.value().reciprocal().negate());
  }

  /** All lines are massless: C₀ = (Y₀₂^(−ε) − Y₁₂^(−ε))/(ε² (Y₁₂ − Y₀₂)). */
  static Laurent massless(ScalarLoop loop) {
    Logged a = loop.loggedCayley(0, 2);
    Logged b = loop.loggedCayley(1, 2);
    // The logarithm keeps its relative precision, so any tiny number can stand in for a zero gap.
    Real exact = b.value().re().minus(a.value().re());
    Real least = a.value().re().times(1e-40);
    Real gap = exact.abs().lessThan(least.abs()).select(least, exact);
    Complex pole = b.over(a).refined(Complex.of(gap).over(a.value())).log().over(gap);
    SizedSum logs = SizedSum.of(a.log()).plus(b.log());
    logs = logs.withError(logs.size().times(2).plus(2));
    return Laurent.of(logs.times(pole.times(-0.5)), pole, Complex.ZERO);
  }

  /**
   * Line 2 is massive. With w_i = Y_i2/m² and f(w) = Li₂(1 − w) + ln² w + ln m² ln w,
   *
   * <pre>C₀ = [ln(w₁/w₀)/ε + f(w₀) − f(w₁)]/(Y₁₂ − Y₀₂).</pre>
   */
  static Laurent massive(ScalarLoop loop) {
    Logged mass2 = loop.loggedMass2(2);
    Real p02 = loop.invariant(0, 2);
    // The invariants, unlike the Y, keep their digits when they are small.
    Real scale = p02.abs().min(loop.cayley(0, 2).norm1());
    Real p12 =
        p02.isZero() ? loop.invariant(1, 2) : Determinant.apart(loop.invariant(1, 2), p02, scale);
    Logged w0 = scaledCayley(loop.mass2(2), p02);
    Logged w1 = scaledCayley(loop.mass2(2), p12);
    SizedSum logs = SizedSum.of(w1.log()).minus(w0.log());
    SizedSum finite =
        Dilogarithm.ofOneMinus(w0)
            .minus(Dilogarithm.ofOneMinus(w1))
            .minus(logs.times(w0.log().plus(w1.log()).plus(mass2.log())))
            .withError(logs.size());
    return Laurent.of(finite, logs.value(), Complex.ZERO)
        .times(Complex.of(p02.minus(p12).reciprocal()));
  }

  private static Logged scaledCayley(Complex mass2, Real invariant) {
    if (invariant.isZero()) {
      return Logged.ONE;
    }
    Logged cayley = ScalarLoop.logged(mass2.minus(invariant));
    return cayley
        .over(ScalarLoop.logged(mass2))
        .refined(Complex.of(invariant.negate()).over(mass2));
  }
}
