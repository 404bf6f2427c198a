package org.ee4f.internal.physics.parts;

import java.util.List;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Real;

/** The integrands that are one tree-level event at the full energy. */
public final class BornTerms {
  /** The lowest order. */
  public static final Integrand BORN =
      new Integrand("born", new Traits(170, 0.2, Schooling.FIRST, Folding.NEVER), BornTerms::born);

  /** The same, with grids that are fitted for unweighting. */
  public static final Integrand EVENTS =
      new Integrand(
          "born_events", new Traits(170, 1, Schooling.UNWEIGHTING, Folding.NEVER), BornTerms::born);

  /** The folded Born term, which only teaches its grids to the other folded integrands. */
  public static final Integrand FOLDED =
      new Integrand(
          "folded_born",
          new Traits(260, 0.5, Schooling.SHORT, Folding.ALWAYS).after(BORN),
          BornTerms::born);

  /** Slicing's soft and collinear photons, less the endpoint terms. */
  public static final Integrand UNRESOLVED =
      new Integrand(
          "unresolved",
          new Traits(260, 0.2, Schooling.SHORT, Folding.IF_ASKED),
          BornTerms::unresolved);

  /** The Born term with complex masses less that with fixed widths. */
  public static final Integrand WIDTH_SCHEME =
      new Integrand(
          "width_scheme",
          new Traits(200, 1, Schooling.NONE, Folding.NEVER),
          BornTerms::widthScheme);

  static final List<Integrand> ALL = List.of(BORN, EVENTS, FOLDED, UNRESOLVED, WIDTH_SCHEME);

  private BornTerms() {}

  private static WeightedPoint born(Ingredients from, UnitPoint point) {
    BornEvent event = from.draw(point);
    return WeightedPoint.of(event.nodes(), from.term(event, Real.ONE));
  }

  /**
   * The loop is integrated with the endpoint terms, so the logarithms of the cutoffs cost trees
   * only.
   */
  private static WeightedPoint unresolved(Ingredients from, UnitPoint point) {
    BornEvent event = from.draw(point);
    Real photons = Slicing.unresolved(event.point(), from.charges(), Setting.SCALE.real());
    Real factor = photons.minus(from.endpoint(event.point())).times(Setting.COUPLING.real());
    return WeightedPoint.of(event.nodes(), from.term(event, factor));
  }

  private static WeightedPoint widthScheme(Ingredients from, UnitPoint point) {
    BornEvent event = from.draw(point);
    Real fixed = from.amplitudes().treeAtFixedWidth(event.point()).dot(Polarisation.weights());
    Real difference = event.squares().dot(Polarisation.weights()).minus(fixed);
    return WeightedPoint.of(
        event.nodes(), from.term(event.point(), difference.times(event.measure())));
  }
}
