package org.ee4f.internal.diagrams;

import java.util.List;
import org.ee4f.internal.diagrams.algebra.Numerator;
import org.ee4f.internal.model.Coupling;
import org.ee4f.internal.model.Mass;

/**
 * One helicity amplitude M as data, without the powers of e and a loop's factor 1/(16π²). Sets of
 * legs have a bit for each leg.
 */
public record Plan(List<Contribution> contributions) {
  /** The denominator k² − m², where k is the sum of the momenta of some legs, plus q in a loop. */
  public record Propagator(int legs, Mass mass) {}

  /** A coupling over the propagators outside the loop. */
  public record Weight(Coupling coupling, List<Propagator> propagators) {}

  /**
   * The diagrams that have one loop integral and one numerator in common.
   *
   * @param loop the lines in the order that the numerator's moments refer to; empty for a tree
   */
  public record Contribution(List<Propagator> loop, Numerator numerator, List<Weight> weights) {}

  /** Returns the same with no numerator left as a product. */
  public Plan multipliedOut() {
    return new Plan(
        contributions.stream()
            .map(x -> new Contribution(x.loop, x.numerator.multipliedOut(), x.weights))
            .toList());
  }
}
