package org.ee4f.internal.physics.flows;

import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.FlowBuilder;

/**
 * The first sums of a flow: Σw, Σw², and the points that were rescued, failed or technically cut.
 */
public record Totals(double weights, double squares, Counts counts) {
  /** The number of those sums. */
  static final int SLOTS = 5;

  /** Returns a new flow that starts with them. */
  static FlowBuilder begin(WeightedPoint point) {
    FlowBuilder flow = new FlowBuilder();
    flow.sum(point.weight());
    flow.sumOfProducts(point.weight(), point.weight());
    flow.count(point.rescued());
    flow.count(point.isSound().not());
    flow.count(point.withinTechnicalCut());
    return flow;
  }

  /** Reads them from the sums over some points. */
  public static Totals of(double[] sums, long points) {
    return new Totals(
        sums[0], sums[1], new Counts(points, (long) sums[2], (long) sums[3], (long) sums[4]));
  }
}
