package org.ee4f.internal.physics.radiation;

import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A photon from an outgoing fermion, whose partner takes the recoil. In the variables of their
 * dipole, the loss is 1 − z(1 − y) and the angle is y over that.
 */
public record DecayEmission(int emitter, int spectator) implements Dipole {
  @Override
  public Real beamShare(int beam, Real loss) {
    return Real.ONE;
  }

  /** The fermion gets z p + (1 − z) y q + k⊥ of the pair's p and q, and the photon the rest. */
  @Override
  public PhasePoint emit(PhasePoint born, Real loss, Real angle, Complex azimuth) {
    FourVector p = born.leg(emitter);
    FourVector q = born.leg(spectator);
    Real y = loss.times(angle);
    Real kept = Real.ONE.minus(y);
    Real z = Real.ONE.minus(loss).over(kept);
    Real rest = loss.times(Real.ONE.minus(angle)).over(kept);
    Real length = z.times(rest).times(y).times(born.twice(emitter, spectator)).sqrt();
    FourVector across = transverse(p, q, azimuth).times(length);
    PhasePoint fermions =
        born.with(emitter, p.times(z).plus(q.times(rest.times(y))).plus(across))
            .with(spectator, q.times(kept));
    return fermions.with(List.of(p.times(rest).plus(q.times(z.times(y))).minus(across)));
  }

  @Override
  public FourVector softPhoton(PhasePoint born, Real angle, Complex azimuth) {
    return between(born.leg(emitter), born.leg(spectator), angle, azimuth);
  }

  /** Returns the light-like (1 − a) p + a q − k⊥ at the angle a from p. */
  public static FourVector between(FourVector p, FourVector q, Real angle, Complex azimuth) {
    Real rest = Real.ONE.minus(angle);
    Real length = rest.times(angle).times(p.dot(q).times(2).abs()).sqrt();
    return p.times(rest).plus(q.times(angle)).minus(transverse(p, q, azimuth).times(length));
  }

  /**
   * Returns a vector orthogonal to two light-like ones with the directions n and n′. Any (u·n, u)
   * with u ⊥ n − n′ is one; the two axes are u ⊥ n + n′, and u along n + n′ over the sine of half
   * the opening angle.
   */
  private static FourVector transverse(FourVector p, FourVector q, Complex components) {
    ThreeVector n = ThreeVector.direction(p);
    ThreeVector apart = n.minus(ThreeVector.direction(q));
    ThreeVector normal = n.cross(apart).unit();
    ThreeVector u =
        normal
            .times(components.re())
            .plus(apart.cross(normal).times(components.im().times(2).over(apart.dot(apart))));
    return new FourVector(u.dot(n), u.x(), u.y(), u.z());
  }

  @Override
  public Origin origin(PhasePoint real) {
    Real rest = real.twice(emitter, spectator).plus(real.twice(spectator, real.photonLeg()));
    FourVector shift = real.leg(spectator).times(virtuality(real).over(rest));
    PhasePoint born =
        real.with(List.of())
            .with(emitter, real.leg(emitter).plus(real.photon()).minus(shift))
            .with(spectator, real.leg(spectator).plus(shift));
    return origin(real, virtualities(real).over(rest.plus(virtuality(real))), born);
  }
}
