package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A one-to-one mapping from a four-fermion point, a loss, an angle and an azimuth to a point with a
 * photon. Loss and angle lie in (0, 1) and go to 0 for a soft and for a collinear photon. Each
 * mapping keeps the masses of the resonances.
 */
public interface Emission {
  /**
   * The photon's own phase space is this times 2k·P d(loss) d(angle) dφ/2π, with P of its source.
   */
  Real PHOTON_MEASURE = Real.PI.square().times(16).reciprocal();

  /**
   * What a point with a photon comes from.
   *
   * @param jacobian dΦ₅ over dΦ₄ d(loss) d(angle) dφ/2π
   */
  record Origin(PhasePoint born, Real loss, Real angle, Real jacobian) {}

  /** Returns the share of its energy that a beam has in the four-fermion point. */
  Real beamShare(int beam, Real loss);

  /** Returns the point with the photon; the azimuth is given as cos + i sin. */
  PhasePoint emit(PhasePoint born, Real loss, Real angle, Complex azimuth);

  /** Undoes {@link #emit}. */
  Origin origin(PhasePoint real);

  /**
   * Returns down to which angle the emission rises, given how far a massless emitter's is followed.
   */
  default Real leastAngle(PhasePoint born, Real ofMassless) {
    return ofMassless;
  }
}
