package org.ee4f.internal.physics.parts;

import org.ee4f.WidthScheme;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Real;

/** The integrands that are one tree-level event at the full energy. */
record BornTerms(Ingredients from) {
  WeightedPoint born(UnitPoint point) {
    BornEvent event = from.draw(point);
    return WeightedPoint.of(event.nodes(), from.term(event, Real.ONE));
  }

  /**
   * The loop is integrated with the endpoint terms, so the logarithms of the cutoffs cost trees
   * only.
   */
  WeightedPoint unresolved(UnitPoint point) {
    BornEvent event = from.draw(point);
    Real photons =
        from.slicing().unresolved(event.point(), from.charges(), from.collision().scale());
    Real factor = photons.minus(from.endpoint(event.point())).times(from.collision().coupling());
    return WeightedPoint.of(event.nodes(), from.term(event, factor));
  }

  WeightedPoint widthScheme(UnitPoint point) {
    BornEvent event = from.draw(point);
    Real fixed =
        from.amplitudes().tree(event.point(), WidthScheme.FIXED_WIDTH).dot(from.polarisation());
    Real difference = event.squares().dot(from.polarisation()).minus(fixed);
    return WeightedPoint.of(
        event.nodes(), from.term(event.point(), difference.times(event.measure())));
  }
}
