package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.PhotonSampler;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The integrands of four fermions and a photon. */
public final class PhotonTerms {
  /** Photon emission less the counter-terms of {@link Subtraction}. */
  public static final Integrand SUBTRACTED =
      new Integrand(
          "real_rest",
          new Traits(1100, 1, Schooling.LONG, Folding.IF_ASKED, Amplitude.PHOTON),
          (from, point) -> new PhotonTerms(from).subtracted(point));

  /** Photon emission above both cutoffs of slicing. */
  public static final Integrand RESOLVED =
      new Integrand(
          "resolved",
          new Traits(850, 0.7, Schooling.LONG, Folding.IF_ASKED, Amplitude.PHOTON),
          (from, point) -> new PhotonTerms(from).resolved(point));

  static final List<Integrand> ALL = List.of(SUBTRACTED, RESOLVED);

  private final Ingredients from;
  private final PhotonSampler sampler;

  private PhotonTerms(Ingredients from) {
    this.from = from;
    sampler =
        new PhotonSampler(
            from.fermions(),
            from.collider(),
            from.subtraction(),
            from.charges(),
            from.photonDensities());
  }

  /** Photon emission, less 4πα times a factor times the Born term at each mapped point. */
  private WeightedPoint subtracted(UnitPoint point) {
    FermionSampler.Placed drawn = sampler.draw(point);
    PhasePoint real = drawn.point();
    Real least = real.twice(0, 1).times(Setting.TECHNICAL_CUT.real());
    Mask tooNear =
        from.charges().charged().stream()
            .map(leg -> real.twice(leg, real.photonLeg()).lessThan(least))
            .reduce(Mask.NOWHERE, Mask::or);
    Real measure = from.incoming().flux().times(drawn.correction()).over(sampler.outline(real));
    Real squaredCharge = Setting.COUPLING.real().times(Real.PI.square().times(8));
    List<WeightedPoint.Term> terms = new ArrayList<>();
    terms.add(term(real, measure.times(Setting.COUPLING_RATIO.real()), tooNear.not()));
    from.subtraction()
        .counterTerms(real)
        .forEach(
            own ->
                terms.add(
                    term(
                            own.born(),
                            own.factor().times(measure.times(squaredCharge)).negate(),
                            tooNear.not())
                        .asCounter()));
    return new WeightedPoint(
        terms, from.nodes(drawn), Mask.NOWHERE, tooNear, from.subtraction().recoil(real));
  }

  private WeightedPoint resolved(UnitPoint point) {
    FermionSampler.Placed drawn = sampler.draw(point);
    Real factor =
        from.incoming()
            .flux()
            .times(Setting.COUPLING_RATIO.real())
            .times(drawn.correction())
            .over(sampler.outline(drawn.point()));
    return WeightedPoint.of(
        from.nodes(drawn),
        term(drawn.point(), factor, Slicing.resolves(drawn.point(), from.charges())));
  }

  private WeightedPoint.Term term(PhasePoint point, Real factor, Mask wanted) {
    Real square = from.amplitudes().tree(point).dot(Polarisation.weights());
    return from.term(point, wanted, square.times(factor));
  }
}
