package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A photon from an emitter whose spectator is the other beam, or its partner in a resonance. In
 * their rest frame the loss is the photon's share of half the energy, and the angle is (1 − cos
 * θ)/2 to the emitter. The mappings are those of Dittmaier, hep-ph/9904440.
 */
public sealed interface Dipole extends Emission permits BeamEmission, DecayEmission {
  int emitter();

  int spectator();

  /** Returns the photon over its loss, in the limit in which that vanishes. */
  FourVector softPhoton(PhasePoint born, Real angle, Complex azimuth);

  /** Returns the origin of a photon, given its loss and the point without it. */
  default Origin origin(PhasePoint real, Real loss, PhasePoint born) {
    return new Origin(
        born,
        loss,
        virtuality(real).over(virtualities(real)),
        virtualities(real).times(PHOTON_MEASURE));
  }

  /** Returns 2p·k of the emitter and the photon. */
  default Real virtuality(PhasePoint real) {
    return real.twice(emitter(), real.photonLeg());
  }

  /** Returns that and the same of the spectator, added. */
  default Real virtualities(PhasePoint real) {
    return virtuality(real).plus(real.twice(spectator(), real.photonLeg()));
  }
}
