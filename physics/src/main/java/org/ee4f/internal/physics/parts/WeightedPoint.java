package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The value of an integrand at a point: a sum of terms, each with momenta of its own.
 *
 * @param nodes those of the grids that the point was drawn from
 * @param distance about how far apart, in units of the beam energy, the terms that cancel lie
 */
public record WeightedPoint(
    List<Term> terms, List<Real> nodes, Mask rescued, Mask withinTechnicalCut, Real distance) {
  /** From about this distance on, terms part often enough for the grids to see it happen. */
  private static final double FAR = 0.03;

  /** Terms part at a cut or at the edge of a bin with about this probability for their distance. */
  private static final double EDGES = 4;

  /**
   * An event or a counter-event.
   *
   * @param point the momenta before the photon is recombined
   * @param weight in fb; it is made 0 where the cuts fail
   * @param isCounter whether it is there to cancel a singularity of the other terms
   */
  public record Term(PhasePoint point, Selector.Selected selected, Real weight, boolean isCounter) {
    public Term {
      weight = selected.passes().keep(weight);
    }

    Term asCounter() {
      return new Term(point, selected, weight, true);
    }
  }

  /** Returns a point that needs no rescue and no technical cut. */
  static WeightedPoint of(List<Real> nodes, Term... terms) {
    return of(nodes, List.of(terms));
  }

  static WeightedPoint of(List<Real> nodes, List<Term> terms) {
    return new WeightedPoint(terms, nodes, Mask.NOWHERE, Mask.NOWHERE, Real.ZERO);
  }

  WeightedPoint cancellingAt(Real someDistance) {
    return new WeightedPoint(terms, nodes, rescued, withinTechnicalCut, someDistance);
  }

  WeightedPoint rescuedAt(Mask where) {
    return new WeightedPoint(terms, nodes, where, withinTechnicalCut, distance);
  }

  /** Returns this with every weight times a factor. */
  WeightedPoint times(Real factor) {
    return reweighted(weight -> weight.times(factor));
  }

  /** Returns this with every weight replaced. */
  WeightedPoint reweighted(UnaryOperator<Real> function) {
    List<Term> changed =
        terms.stream()
            .map(x -> new Term(x.point, x.selected, function.apply(x.weight), x.isCounter))
            .toList();
    return new WeightedPoint(changed, nodes, rescued, withinTechnicalCut, distance);
  }

  /** Returns this with the nodes of some more draws. */
  WeightedPoint drawnWith(Draw... draws) {
    List<Real> all = new ArrayList<>(nodes);
    Arrays.stream(draws).map(Draw::nodes).forEach(all::addAll);
    return new WeightedPoint(terms, all, rescued, withinTechnicalCut, distance);
  }

  private Real sum() {
    return terms.stream().map(Term::weight).reduce(Real.ZERO, Real::plus);
  }

  /** Returns where the point has not failed. It stands or falls whole, with its counter-events. */
  public Mask isSound() {
    return sum().isFinite();
  }

  /** Returns the sum of the terms, and 0 where the point has failed. */
  public Real weight() {
    return isSound().keep(sum());
  }

  /**
   * Returns the squared weight, and what it is expected to gain when an edge falls between terms
   * that would cancel. That is too rare to learn from, and makes spikes where the grids are not
   * prepared.
   */
  public Real expectedSquare() {
    Real half =
        terms.stream().map(term -> term.weight.abs()).reduce(Real.ZERO, Real::plus).times(0.5);
    Real parting = distance.times(EDGES).over(distance.over(FAR).plus(1).square());
    return isSound().keep(sum().square().plus(half.square().times(parting)));
  }
}
