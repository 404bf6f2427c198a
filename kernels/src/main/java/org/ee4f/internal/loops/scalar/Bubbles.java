package org.ee4f.internal.loops.scalar;

import java.util.List;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.Series;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The moments −∫ dx xⁿ ln[x m₁² + (1−x) m₀² − x(1−x) p²].
 *
 * <p>Each factor 1 − u x of the polynomial adds −[ln(1 − u) + h_n(u)]/(n+1), with h_n(u) = Σ_k
 * u^k/(k + n + 1) over k ≥ 1. For u → ∞, h_n → −1/(n+1).
 *
 * <p>Closed forms for all moments: Passarino and Veltman, Nucl. Phys. B160 (1979) 151, and Denner
 * and Dittmaier, hep-ph/0509141.
 */
final class Bubbles {
  static final int HIGHEST_MOMENT = 2;

  /** For |s| ≤ 1/3. */
  private static final Series ATANH = Series.atanhRest(15, 32);

  private Bubbles() {}

  /** Returns the moment of a loop that has a scale, given ln(μ²/UNIT). */
  static Laurent moment(int n, ScalarLoop loop, Real logScale) {
    // A massless line 0 leaves a factor x, and a massless line 1 a factor 1 − x.
    Real constant = loop.isMassless(0) ? Real.ratio(1, n + 1) : Real.ZERO;
    for (int k = 1; k <= n + 1 && loop.isMassless(1); k++) {
      constant = constant.plus(Real.ratio(1, k));
    }
    Logged atOne = loop.isMassless(1) ? loop.loggedCayley(0, 1) : loop.loggedMass2(1);
    SizedSum sum = SizedSum.of(Complex.of(constant)).plus(Complex.of(logScale)).minus(atOne.log());
    if (!loop.isMassless(0) && !loop.isMassless(1) && !loop.isLightLike(0, 1)) {
      Factors factors = Factors.of(loop, 0, 1);
      sum = sum.minus(tail(n, factors.larger())).minus(tail(n, factors.smaller()));
      sum = sum.withError(factors.error());
    } else if (!loop.isMassless(0)) {
      sum = sum.minus(tail(n, atOne.over(loop.loggedMass2(0))));
    } else if (!loop.isMassless(1)) {
      sum = sum.minus(tail(n, atOne.over(loop.loggedCayley(0, 1))));
    }
    return Laurent.of(sum.times(Complex.of(Real.ratio(1, n + 1))));
  }

  /** Returns h_n(u), given 1 − u. Each division by u can double the error. */
  private static SizedSum tail(int n, Logged rest) {
    if (rest.equals(Logged.ONE)) {
      return SizedSum.ZERO;
    }
    List<Complex> tails =
        Routine.callComplex(
            "bubbleTails", x -> tails(x.get(0), x.get(1)), List.of(rest.value(), rest.log()));
    return SizedSum.of(tails.get(n)).withError(Real.of(2 << n));
  }

  private static List<Complex> tails(Complex rest, Complex log) {
    Real third = Real.ratio(1, 3);
    Complex u = Complex.ONE.minus(rest);
    Complex inverse = u.reciprocal();
    Complex closed0 = log.times(inverse).negate().minus(1);
    Complex closed1 = closed0.times(inverse).minus(0.5);
    Complex closed2 = closed1.times(inverse).minus(third);

    // −ln(1 − u) = 2 atanh(u t) with t = 1/(2 − u), whose first terms cancel by hand.
    Complex t = rest.plus(1).reciprocal();
    Complex series = ATANH.at(u.times(t).square()).times(t.square()).times(2);
    Complex small2 = series.plus(0.5).times(t).minus(third);
    Complex small1 = small2.plus(third).times(u);
    Complex small0 = small1.plus(0.5).times(u);

    Mask small = u.abs2().lessThan(0.25);
    return List.of(
        small.select(small0, closed0),
        small.select(small1, closed1),
        small.select(small2, closed2));
  }
}
