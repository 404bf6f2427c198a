package org.ee4f.internal.amplitudes;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Real;

/**
 * The integrated dipoles that multiply the Born term, for the finite part of the loop in
 * dimensional regularisation. The sum of the two depends on neither the photon mass nor the fermion
 * masses, so all of these are set to μ, and the change of regulator adds 2 Σq².
 *
 * <p>The endpoint terms are those of Dittmaier, hep-ph/9904440.
 */
public final class DipoleEndpoint {

  private DipoleEndpoint() {}

  /**
   * Returns the factor of the Born term in units of α/2π: 2 Σ q² − Σ q q′ (L² − 3L + C) over the
   * pairs of charged legs, with L = ln(2p·p′/μ²).
   *
   * @param twiceProducts the positive 2 p_i·p_j of two charged legs i > j
   * @param scale2 the μ² of the loop amplitude
   */
  public static Real factor(
      Process process,
      Function<Leg, Real> charges,
      BiFunction<Integer, Integer, Real> twiceProducts,
      Real scale2) {
    List<Leg> charged = process.charged();
    Real sum = Real.ZERO;
    for (int i = 0; i < charged.size(); i++) {
      Leg a = charged.get(i);
      sum = sum.plus(charges.apply(a).square().times(2));
      for (Leg b : charged.subList(0, i)) {
        Real log = Logarithms.log(twiceProducts.apply(a.number(), b.number()).over(scale2));
        sum =
            sum.minus(
                log.times(log.minus(3))
                    .plus(constant(a, b))
                    .times(charges.apply(a).times(charges.apply(b))));
      }
    }
    return sum;
  }

  /**
   * Returns that factor plus the virtual one of Yennie, Frautschi and Suura, which is finite. The
   * latter is Σ q q′ (L² − L + 2 − π²/3), less π² for a time-like pair. It gets the remaining
   * logarithms of the masses as Σ q² ln(s/m²).
   */
  static Real plusYfs(Process process, BiFunction<Integer, Integer, Real> twiceProducts) {
    Real sum = Real.ZERO;
    for (Leg a : process.legs()) {
      for (Leg b : process.legs().subList(0, a.number())) {
        Real log =
            Logarithms.log(
                twiceProducts.apply(a.number(), b.number()).over(twiceProducts.apply(1, 0)));
        boolean isTimeLike = a.isBeam() == b.isBeam();
        Real own = Real.of(2).minus(Real.PI.square().times(Real.ratio(isTimeLike ? 4 : 1, 3)));
        sum =
            sum.plus(
                log.times(2).plus(own).minus(constant(a, b)).times(charge(a).times(charge(b))));
      }
    }
    return sum;
  }

  /** Returns the charge of a leg as a constant. */
  public static Real charge(Leg leg) {
    return Real.ratio(leg.chargeInThirds(), 3);
  }

  /** Returns C of a later and an earlier leg, summed over which of them is the emitter. */
  private static Real constant(Leg later, Leg earlier) {
    Real third = Real.PI.square().over(3);
    if (later.isBeam()) {
      return Real.of(4).minus(third.times(2));
    }
    return earlier.isBeam() ? Real.of(0.5).minus(third) : Real.of(3).minus(third.times(2));
  }
}
