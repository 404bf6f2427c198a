package org.ee4f.internal.loops.functions;

import java.util.stream.LongStream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** Elementary functions in double precision, good to a few roundoffs and the same everywhere. */
public final class Elementary {
  /** ln 2 in two parts. The first has 32 bits, so its multiples are exact. */
  private static final double LN_2_HIGH = 0x1.62e42feep-1;

  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  /** Σ y^k/k!, for |y| ≤ ½ ln 2. */
  private static final Series EXP = new Series(Elementary::inverseFactorial, 14, 14);

  /** sin x/x and cos x at y = −x², for |x| ≤ π/4. */
  private static final Series SINE = new Series(k -> inverseFactorial(2 * k + 1), 9, 9);

  private static final Series COSINE = new Series(k -> inverseFactorial(2 * k), 9, 9);

  private Elementary() {}

  private static Real inverseFactorial(int n) {
    return Real.ratio(1, LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact));
  }

  /** Returns eˣ, with x taken as ±700 beyond that. */
  public static Real exp(Real x) {
    Real limited = x.abs().greaterThan(700).select(Real.of(700).negateWhere(x.isNegative()), x);
    Real n = limited.over(LN_2_HIGH).plus(0.5).floor();
    Real rest = limited.minus(n.times(LN_2_HIGH)).minus(n.times(LN_2_LOW));
    return EXP.at(rest).times(Real.powerOfTwo(n));
  }

  /** Returns cos + i sin of 2π times a number of turns from 0 to 1. */
  public static Complex direction(Real turns) {
    Real quarters = turns.times(4).plus(0.5).floor();
    Real angle = turns.minus(quarters.times(0.25)).times(Real.PI.times(2));
    Real square = angle.square().negate();
    Complex near = new Complex(COSINE.at(square), angle.times(SINE.at(square)));
    Mask odd = quarters.minus(2).abs().minus(1).abs().lessThan(0.5);
    return odd.select(near.timesI(), near).negateWhere(quarters.minus(2.5).abs().lessThan(1));
  }

  /** Returns the angle of (x, y) from −π to π. */
  public static Real atan2(Real y, Real x) {
    return Logarithms.log(new Complex(x, y)).im();
  }

  /** Returns the inverse of sinh, with an absolute error of a few roundoffs near 0. */
  public static Real asinh(Real x) {
    return Logarithms.log(x.abs().plus(x.square().plus(1).sqrt())).negateWhere(x.isNegative());
  }
}
