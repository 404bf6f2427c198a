package org.ee4f.internal.physics.parts;

import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * A four-fermion point whose loop weighs an event.
 *
 * @param polarisation the weights of the helicities, which photons from the beams may have flipped
 * @param squares the Born term
 * @param treeFactor what multiplies the Born term beside the loop and its endpoint terms
 * @param measure one term, whose weight is in fb for a squared amplitude of 1
 */
record LoopSite(
    PhasePoint born,
    Helicities polarisation,
    Helicities squares,
    Real treeFactor,
    WeightedPoint measure) {
  /** Returns a point that is the event itself. */
  static LoopSite plain(Ingredients from, UnitPoint point) {
    BornEvent event = from.draw(point);
    return new LoopSite(
        event.point(),
        Polarisation.weights(),
        event.squares(),
        from.thresholdTerms(event.point()),
        WeightedPoint.of(event.nodes(), from.term(event.point(), event.measure())));
  }

  /** Returns the Born term of the beams that collide. */
  Real square() {
    return squares.dot(polarisation);
  }

  /** Returns where the event passes the cuts. */
  Mask passes() {
    return measure.terms().get(0).selected().passes();
  }
}
