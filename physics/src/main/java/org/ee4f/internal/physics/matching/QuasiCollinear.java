package org.ee4f.internal.physics.matching;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Real;

/**
 * A photon near a fermion of the mass m, which keeps the share z of its energy. The density is
 *
 * <pre>
 * α q²/2π dz dν [P(z) ν + 1 − z]/(1 + ν)²,     P(z) = (1 + z²)/(1 − z),
 * </pre>
 *
 * and its second term flips the fermion's helicity (Dittmaier, hep-ph/9904440).
 *
 * @param loss 1 − z
 * @param spread ν, the squared angle to the fermion over that of its dead cone
 */
record QuasiCollinear(Real loss, Real spread) {
  /** Returns the ordering variable (1 − z)² m² (1 + ν), which outside the dead cone is k⊥². */
  Real hardness(Real mass2) {
    return loss.square().times(mass2).times(spread.plus(1));
  }

  private Real hardFactor() {
    return Real.ONE.minus(loss).square().plus(1).times(0.5);
  }

  /** Returns the density over its bound α q²/π d ln(1 − z) d ln(1 + ν). */
  Real overBound() {
    return hardFactor().times(spread).over(spread.plus(1)).plus(flipOverBound());
  }

  /** Returns the part of that in which the helicity flips. */
  Real flipOverBound() {
    return loss.square().times(0.5).over(spread.plus(1));
  }

  /** Returns the density over that of a massless fermion. */
  Real overMassless() {
    return overBound().times(spread).over(spread.plus(1).times(hardFactor()));
  }

  /**
   * Returns the mean number of photons above a hardness, in units of α q²/2π.
   *
   * @param reach the m² (1 + ν) of the widest angle
   */
  static Real countAbove(Real hardness, Real mass2, Real reach) {
    // From the first loss on the widest photons are hard enough, and from the second all are.
    Real first = hardness.over(reach).min(Real.ONE).sqrt();
    Real second = hardness.over(mass2).min(Real.ONE).sqrt();
    Real between = Logarithms.log(second.over(first));
    Real wide =
        between
            .times(between.times(2).plus(second.times(second.minus(4))))
            .plus(second.minus(first).times(Real.of(4).minus(second.plus(first).times(0.5))));
    Real deadCone = cone(second).minus(cone(first)).times(mass2.over(hardness));
    Real soft = Logarithms.log(second).plus(1).minus(second).times(-2);
    Real log = Logarithms.log(reach.over(mass2));
    Real whole =
        soft.times(log.minus(1)).plus(Real.ONE.minus(second.square()).times(log).times(0.5));
    return wide.minus(deadCone).plus(whole);
  }

  /** ∫ 2z (1 − z) d(1 − z). */
  private static Real cone(Real loss) {
    return loss.square().times(Real.ONE.minus(loss.times(Real.ratio(2, 3))));
  }
}
