package org.ee4f.internal.physics.collision;

import java.util.List;
import java.util.Map;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Real;

/**
 * The numbers of matched events. The amplitudes have no masses, so these only put the fermions on
 * their shell and limit their collinear photons.
 *
 * @param photonCutoff the transverse momentum in GeV below which the hardest photon follows the
 *     shower too
 * @param masses in GeV, of all {@link #FLAVOURS}
 */
public record Matching(double photonCutoff, Map<Species, Double> masses) {
  /** The fermions that have a mass, but for the electron, whose mass every order has. */
  public static final List<Species> FLAVOURS =
      Species.LIGHT.stream().filter(x -> x != Species.ELECTRON).toList();

  /** The shower's photons have at least this share of the cutoff as their energy. */
  private static final double LEAST_ENERGY = 0.01;

  /** Returns the mass of a fermion, which is 0 for a neutrino. */
  public double mass(Species fermion, PhysicalInputs inputs) {
    return fermion == Species.ELECTRON ? inputs.electronMass() : masses.getOrDefault(fermion, 0.0);
  }

  /** Returns the squared cutoff. */
  public static Real leastHardness() {
    return Setting.PHOTON_CUTOFF.real().square();
  }

  /** Returns the least loss of the shower of a source, given that source's squared mass. */
  public static Real leastLoss(Real sourceMass2) {
    return leastHardness().over(sourceMass2).sqrt().times(2 * LEAST_ENERGY);
  }
}
