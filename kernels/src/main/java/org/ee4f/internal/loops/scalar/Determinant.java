package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A denominator a·b − c whose zero the numerator shares. Close to that zero, a is moved by about
 * the square root of the roundoff, which costs half of the digits instead of all.
 *
 * @param moved what the numerator has to use for a
 * @param loss the factor by which cancellation magnifies the rounding of a·b − c
 */
record Determinant(Logged moved, Complex inverse, Real loss) {
  private static final Real STEP = Real.byPrecision(Real.of(0x1p-26), Real.of(0x1p-52));

  static Determinant of(Logged a, Complex b, Complex c) {
    Complex product = a.value().times(b);
    Complex difference = product.minus(c);
    Real size = c.norm1();
    Real shift = difference.norm1().lessThan(size.times(STEP.times(0.5))).select(STEP, Real.ZERO);
    Logged moved = new Logged(a.value().plus(a.value().times(shift)), a.log().plus(log1p(shift)));
    Real loss = size.over(difference.norm1().plus(size.times(Real.ROUNDOFF)));
    return new Determinant(moved, difference.plus(product.times(shift)).reciprocal(), loss);
  }

  /** Returns a, moved where a − c is too small, for a numerator that varies over the scale. */
  static Real apart(Real a, Real c, Real scale) {
    Real step = scale.times(STEP).plus(c.abs().times(Real.ROUNDOFF.times(4)));
    return a.minus(c).abs().lessThan(step).select(c.plus(step), a);
  }

  private static Real log1p(Real shift) {
    return shift.minus(shift.square().times(0.5));
  }

  /** Returns the quotient. The loss counts in full only where the numerator does not vanish. */
  Laurent divide(Laurent numerator) {
    Real size = numerator.finite().norm1();
    Real magnitude = numerator.magnitude().plus(size.times(size.min(Real.ONE)).times(loss));
    return new Laurent(numerator.finite(), numerator.pole1(), numerator.pole2(), magnitude)
        .times(inverse);
  }
}
