package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/**
 * Soft and collinear photons in closed form, as factors of the Born term in units of α/2π. Terms
 * that vanish with the cutoffs are left out. The sum with the loop depends on no regulator, so the
 * masses of the photon and of all fermions are set to one scale.
 *
 * @param born in the centre-of-mass frame
 * @param cutoff a photon is soft below this share of the beam energy
 */
record UnresolvedPhotons(PhasePoint born, Charges charges, Real scale, Real cutoff) {
  private static final Real THIRD_OF_PI2 = Real.PI.square().over(3);

  /** Returns the photons below the cutoff. */
  Real soft() {
    Real sum = Real.ZERO;
    for (int i : charges.charged()) {
      sum = sum.plus(charges.of(i).square().times(2));
      for (int j : charges.charged()) {
        if (j < i) {
          sum = sum.plus(charges.of(i).times(charges.of(j)).times(soft(i, j)));
        }
      }
    }
    return sum;
  }

  /** The soft photons of a pair, with the share that it has in the squares of its two currents. */
  private Real soft(int i, int j) {
    Real first = logOfEnergy(i);
    Real second = logOfEnergy(j);
    Real squaredSine =
        born.twice(i, j).over(born.leg(i).e().times(born.leg(j).e()).times(4)).min(Real.ONE);
    Real logSine = Logarithms.log(squaredSine);
    // 2 Li₂(1 − 1/r) = −2 Li₂(1 − r) − ln² r.
    return Logarithms.log(cutoff)
        .plus(logOfEnergy(0))
        .times(Real.ONE.minus(first).minus(second).minus(logSine))
        .times(4)
        .plus(first.times(first.minus(1)).plus(second.times(second.minus(1))).times(2))
        .plus(THIRD_OF_PI2.minus(StructureFunction.dilogarithmOfOneMinus(squaredSine)).times(2))
        .minus(logSine.square());
  }

  private Real logOfEnergy(int leg) {
    return Logarithms.log(born.leg(leg).e().times(2).over(scale));
  }

  /**
   * Returns q² ∫dz [P(z) (L + n ln z − 1) + 1 − z] over the photons along a leg above the cutoff.
   */
  Real collinear(int leg, Real logarithm, int n) {
    Real splitting =
        Logarithms.log(cutoff).plus(logOfEnergy(0)).minus(logOfEnergy(leg)).times(-2).minus(1.5);
    Real withLogOfZ = Real.of(1.25).minus(THIRD_OF_PI2);
    return splitting
        .times(logarithm.minus(1))
        .plus(withLogOfZ.times(n))
        .plus(0.5)
        .times(charges.of(leg).square());
  }
}
