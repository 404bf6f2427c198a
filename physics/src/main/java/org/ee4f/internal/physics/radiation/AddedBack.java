package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The counter-terms of {@link Subtraction} as an integral over four-fermion points, in units of
 * α/2π.
 *
 * <p>A dipole gives F(l, a) dl/l da/a dφ/2π with the loss l and the angle a, and F(l, 0) = q² [1 +
 * (1 − l)²]. As in Frixione, Kunszt and Signer, hep-ph/9512328, the collinear limit is taken off,
 * and so is the soft one times c(l) = κ²/[κ² + (1 − κ²) l²]. What is left is integrated
 * numerically. The limits give the {@link UnresolvedPhotons} with a = 1 for a cone and κ for the
 * soft cutoff, since c has the same integral as a step at κ. No result depends on κ.
 */
public record AddedBack(Subtraction subtraction, Charges charges, Collider collider) {
  /** A photon in the variables of any dipole; the azimuth is cos + i sin. */
  public record Photon(Real loss, Real angle, Complex azimuth) {}

  /** κ. Near Γ/M the currents stop to interfere, and the least is left to integrate. */
  public Real softCutoff() {
    return Setting.RESONANCE_SPREAD.real().over(Setting.WEAK_SCALE.real()).times(0.5).min(Real.ONE);
  }

  /** Returns the density in l, a and φ/2π of a beam that has lost the share l of its energy. */
  public Real ofBeam(int beam, PhasePoint reduced, Photon photon) {
    return hard(subtraction.dipoles().get(beam), reduced, photon);
  }

  /** Returns that of the decays and of all soft limits, at a point with the whole energy. */
  public Real ofOthers(PhasePoint born, Photon photon) {
    Real kappa2 = softCutoff().square();
    Real step = kappa2.over(kappa2.plus(Real.ONE.minus(kappa2).times(photon.loss.square())));
    Real sum = Real.ZERO;
    for (Dipole dipole : subtraction.dipoles()) {
      Real soft = soft(dipole, born, photon).minus(collinear(dipole, Real.ZERO));
      sum = sum.minus(soft.times(step.over(photon.loss.times(photon.angle))));
      sum = dipole instanceof DecayEmission ? sum.plus(hard(dipole, born, photon)) : sum;
    }
    return sum;
  }

  /**
   * Returns the density in a and φ/2π that turns the soft cutoff of each decay, which is in its
   * rest frame, into that of the collider's frame.
   */
  public Real changeOfFrames(PhasePoint born, Photon photon) {
    Real sum = Real.ZERO;
    for (Dipole dipole : subtraction.dipoles()) {
      if (dipole instanceof DecayEmission) {
        Real energy = dipole.softPhoton(born, photon.angle, photon.azimuth).e();
        sum =
            sum.plus(soft(dipole, born, photon).times(logOverBeam(energy)))
                .minus(
                    collinear(dipole, Real.ZERO)
                        .times(logOverBeam(born.leg(dipole.emitter()).e())));
      }
    }
    return sum.over(photon.angle);
  }

  /**
   * Returns the integral of the limits, with every mass set to a scale. A convolution adds to it.
   */
  public Real limits(PhasePoint born, Real scale) {
    return limits(born, scale, 1);
  }

  /** Returns the same for a shower, whose widest angle does not depend on the loss. */
  public Real limitsOfShower(PhasePoint born, Real scale) {
    return limits(born, scale, 0);
  }

  /**
   * Returns the density in a and φ/2π that {@link #limitsOfShower} needs, if what a soft photon has
   * beyond its collinear limit is cut at k⊥ = κ√s from its source, and not at an energy.
   */
  public Real changeToTransverseCutoff(PhasePoint born, Photon photon) {
    Real sum = Real.ZERO;
    for (Dipole dipole : subtraction.dipoles()) {
      Real across = born.twice(dipole.emitter(), dipole.spectator()).times(photon.angle);
      Real wide = soft(dipole, born, photon).minus(collinear(dipole, Real.ZERO));
      sum = sum.plus(wide.times(Logarithms.log(collider.s().over(across))));
    }
    return sum.times(0.5).over(photon.angle).plus(changeOfFrames(born, photon));
  }

  private Real limits(PhasePoint born, Real scale, int ofDecays) {
    UnresolvedPhotons photons = new UnresolvedPhotons(born, charges, scale, softCutoff());
    Real sum = photons.soft();
    for (Dipole dipole : subtraction.dipoles()) {
      Real log =
          Logarithms.log(born.twice(dipole.emitter(), dipole.spectator()).over(scale.square()));
      sum =
          sum.plus(
              photons.collinear(
                  dipole.emitter(), log, dipole instanceof DecayEmission ? ofDecays : 0));
    }
    return sum;
  }

  private Real logOverBeam(Real energy) {
    return Logarithms.log(energy.times(collider.beamEnergy().reciprocal()));
  }

  /** [F(l, a) − F(l, 0)]/la. A beam's 1/(1 − l) is in the flux of its Born term. */
  private Real hard(Dipole dipole, PhasePoint born, Photon photon) {
    PhasePoint real = dipole.emit(born, photon.loss, photon.angle, photon.azimuth);
    Real mass2 =
        dipole instanceof BeamEmission
            ? collider.s()
            : born.twice(dipole.emitter(), dipole.spectator()).over(Real.ONE.minus(photon.loss));
    Real share = subtraction.share(dipole, real, photon.loss, photon.angle);
    return share
        .times(mass2)
        .times(photon.loss.times(0.5))
        .minus(collinear(dipole, photon.loss).over(photon.loss.times(photon.angle)));
  }

  /** F(0, a). */
  private Real soft(Dipole dipole, PhasePoint born, Photon photon) {
    FourVector direction = dipole.softPhoton(born, photon.angle, photon.azimuth);
    return subtraction
        .softShare(dipole, born, direction, photon.angle)
        .times(born.twice(dipole.emitter(), dipole.spectator()))
        .times(photon.angle.times(0.5));
  }

  /** F(l, 0). */
  private Real collinear(Dipole dipole, Real loss) {
    return Real.ONE.minus(loss).square().plus(1).times(charges.of(dipole.emitter()).square());
  }
}
