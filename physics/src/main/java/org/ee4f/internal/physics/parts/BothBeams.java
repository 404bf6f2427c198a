package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.trace.Real;

/** The Born term folded with the structure function Γ of each beam. */
public record BothBeams(Ingredients from, StructureFunction function, Density losses) {
  /** The terms of the structure functions beyond O(α). */
  public static final Integrand HIGHER_ORDERS =
      new Integrand(
          "isr_higher_orders",
          new Traits(750, 0.8, Schooling.SHORT, Folding.NEVER),
          (from, point) -> ofDifferences(from).higherOrders(point));

  /** The folded Born term as one positive term, with grids that are fitted for unweighting. */
  public static final Integrand EVENTS =
      new Integrand(
          "folded_events",
          new Traits(260, 1, Schooling.UNWEIGHTING, Folding.NEVER),
          (from, point) -> ofEvents(from).folded(point));

  static final List<Integrand> ALL = List.of(HIGHER_ORDERS, EVENTS);

  static BothBeams ofDifferences(Ingredients from) {
    return new BothBeams(from, from.structureFunction(), from.photonDensities().beamLoss("loss"));
  }

  /** Nothing cancels the peak of Γ here, so the density has it too. */
  static BothBeams ofEvents(Ingredients from) {
    StructureFunction function = from.structureFunction();
    return new BothBeams(
        from,
        function,
        new BeamLoss(function.softPhotons(), from.channels(), from.layout(), "folded loss"));
  }

  /** Γ(x₊) Γ(x₋) dσ₀(x₊p₊, x₋p₋). */
  WeightedPoint folded(UnitPoint point) {
    Draw positron = losses.draw(point.next());
    Draw electron = losses.draw(point.next());
    BornEvent event = from.place(from.shape(point), kept(positron), kept(electron));
    return WeightedPoint.of(event.nodes(), from.term(event, gamma(positron).times(gamma(electron))))
        .drawnWith(positron, electron);
  }

  /** Draws what the structure functions leave of both beams. */
  Incoming leftOver(Incoming beams, UnitPoint point) {
    Draw positron = losses.draw(point.next());
    Draw electron = losses.draw(point.next());
    return beams.after(
        kept(positron),
        kept(electron),
        gamma(positron).times(gamma(electron)),
        Stream.concat(positron.nodes().stream(), electron.nodes().stream()).toList(),
        /* isFolding= */ true);
  }

  /**
   * That folded Born term less its terms of order 0 and 1. With N = ∫Γ and the first order Γ₁, that
   * is
   *
   * <pre>
   * (N² − 1) σ(1, 1) + Σ_beams ∫ (NΓ − Γ₁) [σ(x, 1) − σ(1, 1)]
   *                  + ∫∫ ΓΓ [σ(x₊, x₋) − σ(x₊, 1) − σ(1, x₋) + σ(1, 1)],
   * </pre>
   *
   * where every bracket vanishes at the peaks of Γ.
   */
  WeightedPoint higherOrders(UnitPoint point) {
    Draw positron = losses.draw(point.next());
    Draw electron = losses.draw(point.next());
    FermionSampler.Shape shape = from.shape(point);
    Real both = gamma(positron).times(gamma(electron));
    Real neither =
        function
            .norm()
            .square()
            .minus(1)
            .minus(single(positron))
            .minus(single(electron))
            .plus(both);
    BornEvent reduced = from.place(shape, kept(positron), kept(electron));
    return WeightedPoint.of(
            reduced.nodes(),
            from.term(reduced, both),
            from.term(from.place(shape, kept(positron), Real.ONE), single(positron).minus(both)),
            from.term(from.place(shape, Real.ONE, kept(electron)), single(electron).minus(both)),
            from.term(from.place(shape, Real.ONE, Real.ONE), neither))
        .drawnWith(positron, electron)
        .cancellingAt(positron.value().min(electron.value()));
  }

  private static Real kept(Draw loss) {
    return Real.ONE.minus(loss.value());
  }

  /** Γ over the density. */
  private Real gamma(Draw loss) {
    return function.at(loss.value()).over(losses.at(loss.value()));
  }

  /** NΓ − Γ₁ over the density. */
  private Real single(Draw loss) {
    return function
        .norm()
        .times(gamma(loss))
        .minus(function.firstOrder(loss.value()).over(losses.at(loss.value())));
  }
}
