package org.ee4f.internal.physics.analysis;

import java.util.List;

/**
 * The values of photon recombination and of the cut that follows it. Angles are in degrees.
 *
 * @param fermionBeamAngle an event is discarded if a charged fermion is nearer than this to a beam
 * @param photonBeamAngle a photon nearer than this to a beam is invisible
 * @param recombinationMass a photon joins the charged fermion with which it has the least invariant
 *     mass, if that is less than this many GeV
 * @param photonEnergy a photon of less than this many GeV joins that fermion in any case
 * @param recombinationAngle unless 0, it replaces the mass: a photon joins the charged fermion that
 *     is nearest in angle, within this
 * @param pairMass an event is discarded if a charged fermion and its own antifermion have fewer GeV
 * @param required the formulas that an event must fulfil
 */
public record Cuts(
    double fermionBeamAngle,
    double photonBeamAngle,
    double recombinationMass,
    double photonEnergy,
    double recombinationAngle,
    double pairMass,
    List<String> required) {
  /** Recombines by mass, and has no formulas. */
  public Cuts(
      double fermionBeamAngle,
      double photonBeamAngle,
      double recombinationMass,
      double photonEnergy) {
    this(fermionBeamAngle, photonBeamAngle, recombinationMass, photonEnergy, 0, 0, List.of());
  }

  /** Section 5.1 of hep-ph/0505042. */
  public static final Cuts PAPER = new Cuts(10, 5, 25, 1);

  /** Keeps every event. Recombination stays, since distributions are not finite without it. */
  public static final Cuts NONE = new Cuts(0, 5, 25, 1);

  /** Closes the poles of every final state. */
  public static final Cuts CONE = new Cuts(10, 5, 25, 0, 3, 10, List.of());
}
