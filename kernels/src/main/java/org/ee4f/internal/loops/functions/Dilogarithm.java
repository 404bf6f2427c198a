package org.ee4f.internal.loops.functions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The dilogarithm, and its continuation to the neighbouring sheets.
 *
 * <p>Li₂(1 − w) is an analytic function of ln w in the strip |Im ln w| < 2π and continuous on its
 * edges. Given w with its logarithm, it costs one more logarithm and one series.
 *
 * <p>Li₂(1 − w) on the sheet of w is the basic function of OneLOop (van Hameren, arXiv:1007.4716).
 * The Bernoulli series is that of 't Hooft and Veltman, Nucl. Phys. B153 (1979) 365.
 */
public final class Dilogarithm {
  /** Li₂(1) = π²/6. */
  public static final Real ZETA_2 = Real.PI.square().over(6);

  /** Σ B_{2k+2} y^k/(2k+3)!, for y = u² with |u| ≤ π/3. */
  private static final Series BERNOULLI = new Series(bernoulliCoefficients(19)::get, 9, 19);

  /** Stands in for 1 − w = 0, whose logarithm is then multiplied by zero. */
  private static final Real TINY = Real.of(1e-100);

  private Dilogarithm() {}

  /** Returns Li₂(z) on the principal sheet; for real z > 1, the value above the cut. */
  public static Complex of(Complex z) {
    Complex minusZ = z.negate();
    return ofOneMinus(new Logged(minusZ.plus(1), Logarithms.log1p(minusZ))).value();
  }

  /** Returns Li₂(1 − w), which keeps the relative precision of ln w near w = 1. */
  public static SizedSum ofOneMinus(Logged w) {
    return call("dilog", w, Logged.ONE, Real.ZERO);
  }

  /** Returns Λ(w) = Li₂(1 − w) − π²/6, to full relative precision also for small w. */
  public static SizedSum shifted(Logged w) {
    return shifted(w, Logged.ONE);
  }

  /** Returns Λ(a·b). */
  public static SizedSum shifted(Logged a, Logged b) {
    return call("shiftedDilog", a, b, ZETA_2);
  }

  private static SizedSum call(String name, Logged a, Logged b, Real offset) {
    return SizedSum.read(Logged.call(name, (x, y) -> continued(x.times(y), offset).parts(), a, b));
  }

  /** Inlines Li₂(1 − w) − offset. */
  private static SizedSum continued(Logged w, Real offset) {
    // Li₂(1 − w) = −Li₂(1 − 1/w) − ½ ln² w leads into the unit disc, where ln(1 − v) has no cut.
    Mask outside = w.value().abs2().greaterThan(1);
    Complex v = outside.select(w.value().reciprocal(), w.value());
    Complex log = w.log().negateWhere(outside);
    Complex rest = new Complex(Real.ONE.minus(v.re()).max(TINY), v.im().negate());
    Complex logRest = Logarithms.inRightHalfPlane(rest, v.negate());

    // Near v = 1:  Li₂(1 − v) = f(2πin − ln v) − 2πin ln(1 − v) on sheet n.
    // Elsewhere:   Li₂(1 − v) = π²/6 − f(−ln(1 − v)) − ln v ln(1 − v).
    Mask nearOne = v.re().greaterThan(0.5);
    Real turn = Real.PI.times(2);
    Real sheet =
        log.im().abs().greaterThan(3).select(turn.negateWhere(log.im().isNegative()), Real.ZERO);
    Complex principal = new Complex(log.re(), v.im().isZero() ? Real.ZERO : log.im().minus(sheet));
    Complex series = bernoulli(nearOne.select(principal, logRest).negate());
    Complex factor = nearOne.select(new Complex(Real.ZERO, sheet), log);
    Complex inside =
        nearOne
            .select(series.minus(offset), series.negate().plus(ZETA_2.minus(offset)))
            .plusProduct(factor.negate(), logRest);
    Complex inverted = inside.plus(offset.times(2)).plusProduct(log.times(0.5), log).negate();
    Complex value = outside.select(inverted, inside);

    // Off the principal sheet w = 1 is a branch point, which magnifies the rounding of w.
    Real steepness = factor.im().abs().times(Real.powerOfTwo(rest.norm1().exponent().negate()));
    return SizedSum.of(value).withError(nearOne.select(steepness, Real.ZERO));
  }

  /** Returns f(u) = Li₂(1 − exp(−u)) = Σ B_n uⁿ⁺¹/(n+1)!. */
  private static Complex bernoulli(Complex u) {
    Complex square = u.square();
    return u.minus(square.times(0.25)).plusProduct(u.times(square), BERNOULLI.at(square));
  }

  /** The numbers b_n = B_n/n! obey Σ_k b_k/(n + 1 − k)! = 0. */
  private static List<Real> bernoulliCoefficients(int count) {
    MathContext digits = new MathContext(60);
    List<BigDecimal> scaled = new ArrayList<>(List.of(BigDecimal.ONE));
    List<Real> coefficients = new ArrayList<>();
    for (int n = 1; n <= 2 * count; n++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int k = 0; k < n; k++) {
        sum = sum.add(scaled.get(k)).divide(BigDecimal.valueOf(n + 1L - k), digits);
      }
      scaled.add(sum.negate());
      if (n % 2 == 0) {
        coefficients.add(Real.of(sum.negate().divide(BigDecimal.valueOf(n + 1L), digits)));
      }
    }
    return coefficients;
  }
}
