package org.ee4f.internal.physics.radiation;

import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.Recoil;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/** A photon from a beam, with the variables of the dipole of both. All fermions take the recoil. */
record BeamEmission(int emitter, Real beamEnergy) implements Dipole {
  @Override
  public int spectator() {
    return 1 - emitter;
  }

  @Override
  public Real beamShare(int beam, Real loss) {
    return beam == emitter ? Real.ONE.minus(loss) : Real.ONE;
  }

  @Override
  public PhasePoint emit(PhasePoint born, Real loss, Real angle, Complex azimuth) {
    return withRecoil(born, softPhoton(born, angle, azimuth).times(loss), beamEnergy);
  }

  @Override
  public FourVector softPhoton(PhasePoint born, Real angle, Complex azimuth) {
    ThreeVector own = ThreeVector.polar(angle, azimuth);
    return (emitter == 0 ? own : new ThreeVector(own.x(), own.y(), own.z().negate()))
        .lightLike(beamEnergy);
  }

  /**
   * Returns the point with a photon, whose fermions are moved to what that leaves of the collision.
   */
  static PhasePoint withRecoil(PhasePoint born, FourVector photon, Real beamEnergy) {
    FourVector left = FourVector.atRest(beamEnergy.times(2)).minus(photon);
    return PhasePoint.of(
            beamEnergy,
            beamEnergy,
            Recoil.between(born.outgoing(), born.leg(0).plus(born.leg(1)), left))
        .with(List.of(photon));
  }

  @Override
  public Origin origin(PhasePoint real) {
    Real loss = virtualities(real).over(real.twice(0, 1));
    PhasePoint beams = real.with(emitter, real.leg(emitter).times(Real.ONE.minus(loss)));
    FourVector from = real.leg(0).plus(real.leg(1)).minus(real.photon());
    List<FourVector> fermions =
        Recoil.between(real.outgoing(), from, beams.leg(0).plus(beams.leg(1)));
    return origin(real, loss, PhasePoint.of(beams.leg(0).e(), beams.leg(1).e(), fermions));
  }
}
