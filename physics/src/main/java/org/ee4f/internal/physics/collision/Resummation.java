package org.ee4f.internal.physics.collision;

import org.ee4f.internal.trace.Real;

/** How the O(α) correction is joined with the emission of further photons. */
public sealed interface Resummation {
  /** Whatever structure functions there are multiply the Born term alone. */
  record Additive() implements Resummation {}

  /** They are left to the user: this is σ̂, which lacks their first order. */
  record Removed() implements Resummation {}

  /** The structure functions multiply the correction too. */
  record Folded() implements Resummation {}

  /**
   * The hardest photon follows the amplitude, and the others a shower.
   *
   * @param photonCutoff the transverse momentum in GeV below which the hardest follows the shower
   *     too
   */
  record Matched(double photonCutoff, FermionMasses masses) implements Resummation {
    /** The shower's photons have at least this share of the cutoff as their energy. */
    private static final double LEAST_ENERGY = 0.01;

    /** Returns the squared cutoff. */
    public Real leastHardness() {
      return Real.setting("photon cutoff", photonCutoff).square();
    }

    /** Returns the least loss of the shower of a source, given that source's squared mass. */
    public Real leastLoss(Real sourceMass2) {
      return leastHardness().over(sourceMass2).sqrt().times(2 * LEAST_ENERGY);
    }
  }
}
