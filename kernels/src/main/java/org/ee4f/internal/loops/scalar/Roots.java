package org.ee4f.internal.loops.scalar;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The partial fractions 1/(a x² + b x + c) = weight · [1/(x + smaller) − 1/(x + larger)].
 *
 * @param outerLoss the factor by which cancellation magnifies the rounding of a and c
 * @param discriminantLoss the same for b² − 4ac
 */
record Roots(Logged smaller, Logged larger, Complex weight, Real outerLoss, Real discriminantLoss) {
  /** The square of the least relative distance of the roots: the roundoff to the power 2/3. */
  private static final Real LEAST_GAP = Real.byPrecision(Real.of(0x1p-36), Real.of(0x1p-70));

  static Roots of(SizedSum a, SizedSum b, SizedSum c) {
    List<Real> arguments = Stream.of(a, b, c).flatMap(sum -> sum.parts().stream()).toList();
    Cursor results =
        new Cursor(
            Routine.call(
                "roots",
                parts -> {
                  Cursor x = new Cursor(parts);
                  return Complex.parts(
                      values(SizedSum.read(x), SizedSum.read(x), SizedSum.read(x)));
                },
                arguments));
    return new Roots(
        Logged.of(results.complex()),
        Logged.of(results.complex()),
        results.complex(),
        results.realPart(),
        results.realPart());
  }

  private static List<Complex> values(SizedSum quadratic, SizedSum linear, SizedSum constant) {
    Complex a = nonZero(quadratic);
    Complex b = linear.value();
    Complex c = nonZero(constant);
    Complex square = b.square();
    Complex discriminant = square.plusProduct(a.times(-4), c);
    // The integrals are even in the root, so parting a double root changes them in second order.
    Complex least = square.times(LEAST_GAP);
    Mask close = discriminant.norm1().lessThan(least.norm1());
    Complex half = b.plus(alignedWith(b, close.select(least, discriminant).sqrt())).times(0.5);
    Complex smaller = c.over(half);
    Complex weight = half.plusProduct(a.negate(), smaller).reciprocal();

    Real outer = quadratic.size().times(c.norm1()).plus(constant.size().times(a.norm1()));
    Real size = linear.size().times(b.norm1()).plus(outer);
    Real loss = size.over(discriminant.norm1().plus(size.times(Real.ROUNDOFF)));
    Real outerLoss = outer.over(a.norm1().times(c.norm1()));
    return List.of(smaller, half.over(a), weight, Complex.of(outerLoss), Complex.of(loss));
  }

  /** Replaces a coefficient that has cancelled completely with its rounding error. */
  private static Complex nonZero(SizedSum coefficient) {
    Real error = coefficient.size().times(Real.ROUNDOFF);
    Complex value = coefficient.value();
    return new Complex(value.norm1().lessThan(error).select(error, value.re()), value.im());
  }

  /** Returns ±root, with the sign for which nothing cancels in b ± root. */
  static Complex alignedWith(Complex b, Complex root) {
    return root.negateWhere(b.conjugate().times(root).re().isNegative());
  }

  /** Returns ∫ dx N(x)/(a x² + b x + c), given ∫ dx N(x)/(x + z) up to a constant. */
  SizedSum integrate(Function<Logged, SizedSum> primitive) {
    SizedSum difference = primitive.apply(smaller).minus(primitive.apply(larger));
    // The discriminant's error counts in full only where the difference does not vanish with it.
    Real size = difference.value().norm1();
    Real loss = outerLoss.plus(discriminantLoss.times(size.min(Real.ONE)));
    return difference.withError(size.times(loss)).times(weight);
  }
}
