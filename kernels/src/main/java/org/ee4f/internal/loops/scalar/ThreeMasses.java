package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The integral ∫ d²x/(L Q) over three massive lines, with L = Σ L_j x_j and Q = ½ Σ Y_jk x_j x_k.
 *
 * <p>Let x₃ = 1 and y = x₂ + r x₁, where Q(1, −r, 0) = 0. Then Q = k(y) x₁ + q(y) and L = a x₁ +
 * l(y), and the integrand is the differential of (ln L − ln Q) dy/P(y) with P = a q − l k. Stokes'
 * theorem leaves the edges x₁ = 0 and x₂ = 0, and a residue for each root of P between them.
 *
 * <p>The shift that makes Q linear is that of 't Hooft and Veltman, Nucl. Phys. B153 (1979) 365.
 */
final class ThreeMasses {
  private ThreeMasses() {}

  /** Returns the integral over the three lines from {@code first} on. */
  static SizedSum integral(ScalarLoop loop, int first, Logged l1, Logged l2, Logged l3) {
    int second = first + 1;
    int third = first + 2;
    Factors factors = Factors.of(loop, second, first);
    Logged r = factors.larger();
    Complex q0 = loop.mass2(third);
    Complex q1 = loop.cayley(second, third);
    Complex q2 = loop.mass2(second);
    SizedSum a = SizedSum.of(l1.value()).minus(r.value().times(l2.value()));
    SizedSum k0 = SizedSum.of(loop.cayley(first, third)).minus(r.value().times(q1));
    Complex k1 = factors.root().negate();
    Roots roots =
        Roots.of(
            SizedSum.of(l1.value()).minus(factors.smaller().value().times(l2.value())).times(q2),
            a.times(q1).minus(k0.times(l2.value())).minus(k1.times(l3.value())),
            a.times(q0).minus(k0.times(l3.value())));
    LogSum edge2 = LogSum.quadratic(loop, third, second).minus(LogSum.linear(l3, l2));
    LogSum edge1 = LogSum.quadratic(loop, third, first).minus(LogSum.linear(l3, l1));
    // A triangle's L has no dimension, so that its Q/L needs the unit of the other logarithms.
    double unit = l3.equals(Logged.ONE) ? ScalarLoop.UNIT : 1;
    return roots.integrate(
        z -> {
          Logged scaled = z.over(r);
          Complex winding = new Complex(Real.ZERO, winding(scaled.log().im()));
          Logged principal = new Logged(scaled.value(), scaled.log().minus(winding));
          Complex y = z.value().negate();
          Complex ratio =
              commonRatio(
                  k0.value().plusProduct(k1, y),
                  a.value(),
                  q0.plusProduct(q1.plusProduct(q2, y), y),
                  l3.value().plusProduct(l2.value(), y),
                  y.abs2().plus(1));
          Complex log = Logarithms.log(ratio.over(unit));
          SizedSum edges = edge2.primitive(z).minus(edge1.primitive(principal));
          return edges.plus(winding.times(log)).withError(factors.error());
        });
  }

  /** Returns Q/L = k/a = q/l at a root of P. Either may be 0/0, so both are fitted at once. */
  private static Complex commonRatio(Complex k, Complex a, Complex q, Complex l, Real weight) {
    Complex numerator = k.times(a.conjugate()).times(weight).plusProduct(q, l.conjugate());
    return numerator.over(a.abs2().times(weight).plus(l.abs2()));
  }

  /** Returns the multiple of 2π by which a phase lies outside [−π, π]. */
  private static Real winding(Real phase) {
    Real turn = Real.PI.times(2).negateWhere(phase.isNegative());
    return phase.abs().greaterThan(Real.PI).select(turn, Real.ZERO);
  }
}
