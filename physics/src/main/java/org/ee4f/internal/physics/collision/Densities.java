package org.ee4f.internal.physics.collision;

/**
 * The structure functions that a run asks for.
 *
 * @param isNll whether they have the next-to-leading logarithms
 * @param hasPairs whether α then runs in them, which is the effect of pairs from the beam's photons
 * @param scaleFactor the factorisation scale over √s
 */
public record Densities(boolean isNll, boolean hasPairs, double scaleFactor) {
  /** Those of hep-ph/0505042. */
  public static final Densities PAPER = new Densities(false, true, 1);
}
