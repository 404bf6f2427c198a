package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.PhotonSampler;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The integrands of four fermions and a photon. */
final class PhotonTerms {
  private final Ingredients from;
  private final PhotonSampler sampler;

  PhotonTerms(Ingredients from, TableLayout layout) {
    this.from = from;
    sampler =
        new PhotonSampler(
            from.fermions(), from.subtraction(), from.charges(), from.photonDensities(layout));
  }

  /** Photon emission, less 4πα times a factor times the Born term at each mapped point. */
  WeightedPoint subtracted(UnitPoint point) {
    FermionSampler.Placed drawn = sampler.draw(point);
    PhasePoint real = drawn.point();
    Real least =
        real.twice(0, 1)
            .times(Real.setting("technical cut", from.collision().technique().technicalCut()));
    Mask tooNear =
        from.charges().charged().stream()
            .map(leg -> real.twice(leg, PhasePoint.PHOTON).lessThan(least))
            .reduce(Mask.NOWHERE, Mask::or);
    Real measure = from.flux().times(drawn.correction()).over(sampler.outline(real));
    Real squaredCharge = from.collision().coupling().times(Real.PI.square().times(8));
    List<WeightedPoint.Term> terms = new ArrayList<>();
    terms.add(term(real, measure.times(from.collision().couplingRatio()), tooNear.not()));
    from.subtraction()
        .counterTerms(real)
        .forEach(
            (mapped, factor) ->
                terms.add(
                    term(mapped, factor.times(measure.times(squaredCharge)).negate(), tooNear.not())
                        .asCounter()));
    return new WeightedPoint(
        terms, drawn.nodes(), Mask.NOWHERE, tooNear, from.subtraction().recoil(real));
  }

  /** Photon emission above both cutoffs of slicing. */
  WeightedPoint resolved(UnitPoint point) {
    FermionSampler.Placed drawn = sampler.draw(point);
    Real factor =
        from.flux()
            .times(from.collision().couplingRatio())
            .times(drawn.correction())
            .over(sampler.outline(drawn.point()));
    return WeightedPoint.of(
        drawn.nodes(),
        term(drawn.point(), factor, from.slicing().resolves(drawn.point(), from.charges())));
  }

  private WeightedPoint.Term term(PhasePoint point, Real factor, Mask wanted) {
    Real square = from.amplitudes().tree(point).dot(from.polarisation());
    return from.term(point, wanted, square.times(factor));
  }
}
