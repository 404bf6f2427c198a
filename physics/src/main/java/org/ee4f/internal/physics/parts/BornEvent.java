package org.ee4f.internal.physics.parts;

import java.util.List;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/**
 * A four-fermion point with its lowest order.
 *
 * @param measure dσ₀ in fb over the squared amplitude
 */
record BornEvent(PhasePoint point, List<Real> nodes, Real measure, Helicities squares) {
  /** Returns dσ₀ for some weights of the helicities. */
  Real weight(Helicities polarisation) {
    return squares.dot(polarisation).times(measure);
  }

  /** Returns the event in the frame in which the beams have each other's energies. */
  BornEvent withBeamsExchanged() {
    return new BornEvent(point.withBeamsExchanged(), nodes, measure, squares);
  }
}
