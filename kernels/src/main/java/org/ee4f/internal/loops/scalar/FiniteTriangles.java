package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * Triangles without infrared poles. With line 0 massless, C₀ = −∫₀^∞ dx N(x)/P(x), where
 *
 * <pre>
 * N = ln(m₂² + Y₁₂ x + m₁² x²) − ln(1 + x) − ln(Y₀₂ + Y₀₁ x),
 * P = p₀₁² x² + (p₀₁² + p₀₂² − p₁₂²) x + p₀₂².
 * </pre>
 *
 * <p>The general triangle is that of 't Hooft and Veltman, Nucl. Phys. B153 (1979) 365.
 */
final class FiniteTriangles {
  private FiniteTriangles() {}

  /** Line 0 is massless, and neither of its legs is light-like. */
  static Laurent masslessLine(ScalarLoop loop) {
    SizedSum p01 = SizedSum.of(Complex.of(loop.invariant(0, 1)));
    SizedSum p02 = SizedSum.of(Complex.of(loop.invariant(0, 2)));
    Roots roots = Roots.of(p01, p01.plus(p02).minus(Complex.of(loop.invariant(1, 2))), p02);
    return Laurent.of(roots.integrate(numerator(loop)::primitive).times(-1));
  }

  /** Line 0 is massless, line 2 is massive, and the leg between them is light-like. */
  static Laurent oneLightLikeLeg(ScalarLoop loop) {
    // P = p₀₁² x (x + z). All terms vanish with z, so any tiny number can stand in for z = 0.
    Real p01 = loop.invariant(0, 1);
    Real exact = p01.minus(loop.invariant(1, 2));
    Real least = p01.times(1e-40);
    Real gap = exact.abs().lessThan(least.abs()).select(least, exact);
    Logged z = Logged.of(Complex.of(gap.over(p01)));
    LogSum full = numerator(loop);
    SizedSum sum = new LogSum(SizedSum.ZERO, 0, full.terms(), Real.ZERO).primitive(z);
    Real threshold = full.error().times(z.value().norm1().min(Real.ONE));
    return Laurent.of(sum.withError(threshold).times(Complex.of(gap.reciprocal())));
  }

  /** Only line 2 is massive, and both of its legs are light-like: C₀ = −Λ(−p²/m²)/p². */
  static Laurent oneMassTwoLightLikeLegs(ScalarLoop loop) {
    SizedSum dilog = Dilogarithm.shifted(loop.loggedCayley(0, 1).over(loop.loggedMass2(2)));
    return Laurent.of(dilog.withError(dilog.size()).times(loop.cayley(0, 1).reciprocal()));
  }

  /** Only line 0 is massless, and both of its legs are light-like: C₀ = −ln r₁ ln r₂/p². */
  static Laurent twoMassesTwoLightLikeLegs(ScalarLoop loop) {
    // The numbers d = r − 1 solve m₂² d² − b d + p² = 0, and one of them vanishes with p².
    Factors factors = Factors.of(loop, 2, 1);
    Complex invariant = Complex.of(loop.invariant(1, 2));
    Complex b = loop.mass2(1).minus(loop.mass2(2)).minus(invariant);
    Mask aligned = b.conjugate().times(factors.root()).re().greaterThan(0);
    Complex half = b.plus(factors.root().negateWhere(aligned.not())).times(0.5);
    Complex far = half.over(loop.mass2(2));
    Complex near = invariant.over(half);
    Complex first = factors.larger().refined(aligned.select(far, near)).log();
    Complex second = factors.smaller().refined(aligned.select(near, far)).log();
    Complex value = first.times(second).over(invariant).negate();
    return Laurent.of(SizedSum.of(value).withError(value.norm1().times(factors.error().plus(2))));
  }

  private static LogSum numerator(ScalarLoop loop) {
    return LogSum.quadratic(loop, 2, 1)
        .minus(LogSum.linear(Logged.ONE, Logged.ONE))
        .minus(LogSum.linear(loop.loggedCayley(0, 2), loop.loggedCayley(0, 1)));
  }

  /** All lines are massive. If any has a width, line 0 does; if none, the momenta are real. */
  static Laurent threeMasses(ScalarLoop loop) {
    return Laurent.of(ThreeMasses.integral(loop, 0, Logged.ONE, Logged.ONE, Logged.ONE).times(-1));
  }
}
