package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.AddedBack;
import org.ee4f.internal.physics.radiation.CollinearKernel;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.trace.Real;

/**
 * The counter-terms of {@link Subtraction} less the plain dipoles, on four-fermion points: one for
 * each beam that has radiated, and one for neither. The plain dipoles are the endpoint terms and
 * the convolution.
 */
public final class CounterTerms {
  public static final Integrand COUNTER_TERMS =
      new Integrand(
          "counter_terms",
          new Traits(600, 0.5, Schooling.SHORT, Folding.IF_ASKED),
          (from, point) -> new CounterTerms(from).at(point));

  private final Ingredients from;
  private final AddedBack counterTerms;
  private final Density losses;
  private final Density angles;

  private CounterTerms(Ingredients from) {
    this.from = from;
    counterTerms = new AddedBack(from.subtraction(), from.charges(), from.collider());
    losses = from.photonDensities().beamLoss("loss");
    angles = from.photonDensities().finiteAngle("angle");
  }

  private WeightedPoint at(UnitPoint point) {
    Draw loss = losses.draw(point.next());
    Draw angle = angles.draw(point.next());
    AddedBack.Photon photon =
        new AddedBack.Photon(loss.value(), angle.value(), Elementary.direction(point.next()));
    FermionSampler.Shape shape = from.shape(point);
    BornEvent reduced = from.place(shape, Real.ONE.minus(loss.value()), Real.ONE);
    BornEvent whole = from.place(shape, Real.ONE, Real.ONE);
    PhasePoint born = whole.point();

    Real perLoss = losses.at(loss.value()).reciprocal();
    Real perAngle = angle.density().reciprocal();
    Real others =
        counterTerms
            .ofOthers(born, photon)
            .times(perLoss)
            .plus(counterTerms.changeOfFrames(born, photon))
            .times(perAngle)
            .plus(counterTerms.limits(born, Setting.SCALE.real()).minus(from.endpoint(born)));
    List<WeightedPoint.Term> terms = new ArrayList<>();
    for (int beam = 0; beam < Process.BEAMS; beam++) {
      BornEvent event = beam == 0 ? reduced : reduced.withBeamsExchanged();
      Real density =
          counterTerms
              .ofBeam(beam, event.point(), photon)
              .times(perAngle)
              .minus(mixedDipoles(beam, loss, event.point()));
      terms.add(from.term(event, density.times(perLoss).times(Setting.COUPLING.real())));
      others = others.plus(mixedDipoles(beam, loss, born).times(perLoss));
    }
    terms.add(from.term(whole, others.times(Setting.COUPLING.real())).asCounter());
    return WeightedPoint.of(reduced.nodes(), terms)
        .drawnWith(loss, angle)
        .cancellingAt(loss.value());
  }

  /** What the convolution of the plain dipoles has beyond that of the two beams alone. */
  private Real mixedDipoles(int beam, Draw loss, PhasePoint born) {
    return StructureFunction.splitting(loss.value())
        .times(CollinearKernel.mixedLogarithm(from.charges(), beam, born));
  }
}
