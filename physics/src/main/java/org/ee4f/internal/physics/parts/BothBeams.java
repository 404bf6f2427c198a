package org.ee4f.internal.physics.parts;

import java.util.stream.Stream;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Real;

/** The Born term folded with the structure function Γ of each beam. */
record BothBeams(Ingredients from, StructureFunction function, Density losses) {
  static BothBeams ofDifferences(Ingredients from, TableLayout layout) {
    return new BothBeams(
        from, from.structureFunction(), from.photonDensities(layout).beamLoss("loss"));
  }

  /** Nothing cancels the peak of Γ here, so the density has it too. */
  static BothBeams ofEvents(Ingredients from, TableLayout layout) {
    StructureFunction function = from.structureFunction();
    return new BothBeams(
        from,
        function,
        new BeamLoss(
            function.softPhotons(),
            from.channels(),
            from.collision().collider(),
            layout,
            "folded loss"));
  }

  /** Γ(x₊) Γ(x₋) dσ₀(x₊p₊, x₋p₋). */
  WeightedPoint folded(UnitPoint point) {
    Draw positron = losses.draw(point.next());
    Draw electron = losses.draw(point.next());
    BornEvent event = from.place(from.fermions().draw(point), kept(positron), kept(electron));
    return WeightedPoint.of(event.nodes(), from.term(event, gamma(positron).times(gamma(electron))))
        .drawnWith(positron, electron);
  }

  /** Draws what the structure functions leave of both beams. */
  Ingredients leftOver(UnitPoint point) {
    Draw positron = losses.draw(point.next());
    Draw electron = losses.draw(point.next());
    return from.after(
        Ingredients.Radiated.of(
            kept(positron),
            kept(electron),
            gamma(positron).times(gamma(electron)),
            Stream.concat(positron.nodes().stream(), electron.nodes().stream()).toList()));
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
    FermionSampler.Shape shape = from.fermions().draw(point);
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
