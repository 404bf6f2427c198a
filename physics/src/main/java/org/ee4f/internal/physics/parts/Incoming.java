package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.Optional;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/**
 * What is left of the beams at a point, after their spectrum and the structure functions. An
 * integrand is traced for a collision of that energy at rest, and its terms are then boosted.
 *
 * @param share of the squared energy
 * @param boost e^rapidity of the collision
 * @param nodes those of the grids that the losses were drawn from
 * @param foldedShare the share that the structure functions alone have left, if they have acted
 */
public record Incoming(
    Collider collider,
    Real share,
    Real boost,
    Real weight,
    List<Real> nodes,
    Optional<Real> foldedShare) {
  static final Incoming NOMINAL =
      new Incoming(Collider.NOMINAL, Real.ONE, Real.ONE, Real.ONE, List.of(), Optional.empty());

  /** Returns what is left when the positron and the electron keep some shares of this. */
  Incoming after(Real positron, Real electron, Real factor, List<Real> drawn, boolean isFolding) {
    Real kept = positron.times(electron);
    return new Incoming(
        new Collider(collider.beamEnergy().times(kept.sqrt())),
        share.times(kept),
        boost.times(positron.over(electron).sqrt()),
        weight.times(factor),
        drawn,
        isFolding ? Optional.of(kept) : foldedShare);
  }

  private boolean isNominal() {
    return boost.equals(Real.ONE);
  }

  /** Returns 1/2s in fb GeV², times any weight of the beams' radiation. */
  Real flux() {
    return Setting.FLUX.real().times(weight.over(share));
  }

  /** Returns ln(s/m_e²). */
  Real beamLogarithm() {
    return Setting.BEAM_LOGARITHM.real().plus(isNominal() ? Real.ZERO : Logarithms.log(share));
  }

  /** Returns a point in the collider's frame. Only a shower's particles have masses. */
  PhasePoint seen(PhasePoint point) {
    return isNominal()
        ? point
        : point.photons().size() > 1 ? point.massiveAlongZ(boost) : point.alongZ(boost);
  }
}
