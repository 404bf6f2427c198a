package org.ee4f.internal.physics.radiation;

import java.util.Arrays;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.Recoil;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A photon from a charged resonance before it decays. The fermions are drawn at rest and all take
 * the recoil. The loss is the photon's energy over a beam's, and the angle is (1 − cos θ)/2 to the
 * resonance before the recoil.
 *
 * @param legs those of the resonance
 */
record ResonanceEmission(int legs, Real beamEnergy) implements Emission {
  private static final double LARGEST_GAP = 10;

  private FourVector resonance(PhasePoint born) {
    return Arrays.stream(PhasePoint.members(legs))
        .mapToObj(born::leg)
        .reduce(FourVector::plus)
        .orElseThrow();
  }

  @Override
  public Real beamShare(int beam, Real loss) {
    return Real.ONE.minus(loss).sqrt();
  }

  @Override
  public PhasePoint emit(PhasePoint born, Real loss, Real angle, Complex azimuth) {
    ThreeVector axis = ThreeVector.of(resonance(born)).unit();
    ThreeVector normal = axis.cross(ThreeVector.Z).unit();
    ThreeVector own = ThreeVector.polar(angle, azimuth);
    ThreeVector direction =
        normal.times(own.x()).plus(axis.cross(normal).times(own.y())).plus(axis.times(own.z()));
    return BeamEmission.withRecoil(born, direction.lightLike(loss.times(beamEnergy)), beamEnergy);
  }

  @Override
  public Origin origin(PhasePoint real) {
    FourVector photon = real.photon();
    Real loss = photon.e().over(beamEnergy);
    Real beam = beamEnergy.times(beamShare(0, loss));
    FourVector from = real.leg(0).plus(real.leg(1)).minus(photon);
    FourVector to = FourVector.atRest(beam.times(2));
    PhasePoint born = PhasePoint.of(beam, beam, Recoil.between(real.outgoing(), from, to));
    Real cosine =
        ThreeVector.of(resonance(born)).unit().dot(ThreeVector.of(photon)).over(photon.e());
    Real jacobian = loss.times(real.twice(0, 1)).times(PHOTON_MEASURE);
    return new Origin(born, loss, Real.ONE.minus(cosine).times(0.5), jacobian);
  }

  /** The dead cone: 1 − β cos θ vanishes at the angle −(1 − β)/2β. */
  @Override
  public Real leastAngle(PhasePoint born, Real ofMassless) {
    FourVector resonance = resonance(born);
    Real momentum = ThreeVector.of(resonance).length();
    return born.squaredMass(legs)
        .over(resonance.e().plus(momentum).times(momentum).times(2))
        .clamp(ofMassless, Real.of(LARGEST_GAP));
  }
}
