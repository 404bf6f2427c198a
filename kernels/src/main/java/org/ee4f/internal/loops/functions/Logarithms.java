package org.ee4f.internal.loops.functions;

import java.math.BigDecimal;
import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Natural logarithms. On the negative real axis they take the value below the cut, ln|x| − iπ, as
 * the −i0 of a propagator prescribes.
 */
public final class Logarithms {
  private static final Real LN_2 =
      Real.of(new BigDecimal("0.693147180559945309417232121458176568075500"));
  private static final Real TAN_EIGHTH_PI = Real.of(2).sqrt().minus(1);

  /** For |s| ≤ (√2 − 1)/(√2 + 1). */
  private static final Series ATANH = Series.atanhRest(9, 19);

  /** For |t| ≤ tan(π/16), at −t². */
  private static final Series ATAN = Series.atanhRest(10, 21);

  private Logarithms() {}

  /** Returns ln x for x > 0. */
  public static Real log(Real x) {
    return Routine.call("log", a -> List.of(logOfModulus(Complex.of(a.get(0)))), List.of(x)).get(0);
  }

  /** Returns ln z, for |z| from 1e-150 to 1e150. The error is a few roundoffs of 1 + |ln z|. */
  public static Complex log(Complex z) {
    return Routine.callComplex(
            "complexLog",
            a -> List.of(new Complex(logOfModulus(a.get(0)), phase(a.get(0)))),
            List.of(z))
        .get(0);
  }

  /** Returns ln(1 + z), to full relative precision also for small z. */
  public static Complex log1p(Complex z) {
    return Routine.callComplex(
            "log1p",
            a -> {
              Complex sum = a.get(0).plus(1);
              return List.of(new Complex(logOfModulus(sum, a.get(0)), phase(sum)));
            },
            List.of(z))
        .get(0);
  }

  /** Inlines ln z for Re z > 0, where z − 1 may be known better than z. */
  static Complex inRightHalfPlane(Complex z, Complex zMinusOne) {
    Real phase =
        z.im().isZero()
            ? Real.ZERO
            : firstQuadrant(z.re(), z.im().abs()).negateWhere(z.im().isNegative());
    return new Complex(logOfModulus(z, zMinusOne), phase);
  }

  private static Real logOfModulus(Complex z) {
    Real x = z.im().isZero() ? z.re().abs() : z.abs2();
    Real exponent = nearestExponent(x);
    return reduced(exponent, mantissaMinusOne(x, exponent), z.im().isZero() ? 1 : 0.5);
  }

  private static Real logOfModulus(Complex z, Complex zMinusOne) {
    boolean real = z.im().isZero();
    Real shift = zMinusOne.re();
    Real x = real ? z.re().abs() : z.abs2();
    Real xMinusOne =
        real
            ? z.re().isNegative().select(x.minus(1), shift)
            : shift.times(shift.plus(2)).plus(z.im().square());
    Real exponent = nearestExponent(x);
    Real rest = exponent.abs().lessThan(0.5).select(xMinusOne, mantissaMinusOne(x, exponent));
    return reduced(exponent, rest, real ? 1 : 0.5);
  }

  /** Returns the n for which x/2ⁿ lies between 1/√2 and √2. */
  private static Real nearestExponent(Real x) {
    return x.times(Math.sqrt(2)).exponent();
  }

  private static Real mantissaMinusOne(Real x, Real exponent) {
    return x.times(Real.powerOfTwo(exponent.negate())).minus(1);
  }

  /** Returns factor · ln(2ⁿ(1 + f)), from ln(1 + f) = 2 atanh(f/(2 + f)). */
  private static Real reduced(Real n, Real f, double factor) {
    Real s = f.over(f.plus(2));
    Real square = s.square();
    Real atanh = s.plus(s.times(square).times(ATANH.at(square)));
    return atanh.times(2 * factor).plus(n.times(LN_2.times(factor)));
  }

  private static Real phase(Complex z) {
    Mask left = z.re().isNegative();
    if (z.im().isZero()) {
      return left.select(Real.PI.negate(), Real.ZERO);
    }
    Real acute = firstQuadrant(z.re().abs(), z.im().abs());
    return left.select(Real.PI.minus(acute), acute).negateWhere(z.im().greaterThan(0).not());
  }

  /** Returns atan(y/x) for x, y ≥ 0, from the nearest multiple of π/8. */
  private static Real firstQuadrant(Real x, Real y) {
    Real larger = x.max(y);
    Real smaller = x.min(y);
    Mask high = smaller.greaterThan(larger.times(StrictMath.tan(3 * Math.PI / 16)));
    Mask middle = smaller.greaterThan(larger.times(StrictMath.tan(Math.PI / 16)));
    Real tangent = high.select(Real.ONE, middle.select(TAN_EIGHTH_PI, Real.ZERO));
    Real base = high.select(Real.PI.over(4), middle.select(Real.PI.over(8), Real.ZERO));
    Real t = smaller.minus(tangent.times(larger)).over(larger.plus(tangent.times(smaller)));
    Real square = t.square().negate();
    Real angle = base.plus(t).plus(t.times(square).times(ATAN.at(square)));
    return x.lessThan(y).select(Real.PI.over(2).minus(angle), angle);
  }
}
