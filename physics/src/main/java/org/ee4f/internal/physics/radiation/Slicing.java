package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * Two-cutoff slicing: soft and collinear photons are integrated in closed form, up to terms that
 * vanish with the cutoffs. Points are in the centre-of-mass frame.
 *
 * @param energy a photon is soft below this share of the beam energy
 * @param angle a photon is collinear within this angle of a charged fermion, in radians
 */
public record Slicing(double energy, double angle) {
  /** The cutoffs of a run that gives none. */
  public static final Slicing DEFAULT = new Slicing(1e-4, 1e-2);

  /** Returns where the photon of a point is neither soft nor collinear. */
  public static Mask resolves(PhasePoint real, Charges charges) {
    Real photon = real.photon().e();
    Mask unresolved = photon.lessThan(softCutoff().times(real.leg(0).e()));
    for (int leg : charges.charged()) {
      Real cone = squaredChord().times(real.leg(leg).e()).times(photon);
      unresolved = unresolved.or(real.twice(leg, real.photonLeg()).lessThan(cone));
    }
    return unresolved.not();
  }

  /** Returns the density of hard photons in a beam's cone, for α/2π and ln(s/m_e²). */
  public static CollinearKernel beamKernel(Real coupling, Real beamLogarithm) {
    Real logarithm = beamLogarithm.plus(Logarithms.log(squaredChord().over(4)));
    return CollinearKernel.withLogarithm(coupling, (beam, born) -> logarithm, softCutoff());
  }

  /**
   * Returns the factor of the Born term in units of α/2π: soft photons, the cones of the outgoing
   * fermions, and the integral of each beam's kernel, which a convolution subtracts. Its sum with
   * the loop depends on no regulator, so every mass is set to the scale μ, as in the endpoint.
   */
  public static Real unresolved(PhasePoint born, Charges charges, Real scale) {
    UnresolvedPhotons photons = new UnresolvedPhotons(born, charges, scale, softCutoff());
    Real sum = photons.soft();
    for (int leg : charges.charged()) {
      Real log = Logarithms.log(squaredChord().times(born.leg(leg).e().over(scale).square()));
      sum =
          sum.plus(
              leg < Process.BEAMS
                  ? photons.collinear(leg, log, 0).plus(beamPowers(log))
                  : photons.collinear(leg, log, 2));
    }
    return sum;
  }

  /** The terms of a beam's integral that vanish with the soft cutoff. */
  private static Real beamPowers(Real log) {
    return softCutoff()
        .times(2)
        .times(log.minus(1))
        .minus(softCutoff().square().times(log).over(2));
  }

  private static Real softCutoff() {
    return Setting.SOFT_CUTOFF.real();
  }

  /** 2 (1 − cos Δθ), which stands for Δθ². */
  private static Real squaredChord() {
    return Setting.COLLINEAR_CHORD.real().square();
  }
}
