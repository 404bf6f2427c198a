package org.ee4f.internal.physics.flows;

import java.util.List;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;

/**
 * The first sums of a flow: Σw, Σw², and the points that were rescued, failed or technically cut.
 */
public record Totals(double weights, double squares, Counts counts) {
  /** The number of those sums. */
  static final int SLOTS = 5;

  private static final String TALLY = "totals";

  /** Returns a new flow that starts with them. */
  static FlowBuilder begin(WeightedPoint point) {
    FlowBuilder flow = new FlowBuilder();
    flow.sum(TALLY, point.weight());
    flow.sumOfProducts(TALLY, point.weight(), point.weight());
    marks(point).forEach(mark -> flow.sum(TALLY, mark.indicator()));
    return flow;
  }

  /** Returns where a point was rescued, has failed, and was technically cut. */
  static List<Mask> marks(WeightedPoint point) {
    return List.of(point.rescued(), point.isSound().not(), point.withinTechnicalCut());
  }

  /** Reads them from the sums over some points. */
  public static Totals of(double[] sums, long points) {
    return new Totals(
        sums[0], sums[1], new Counts(points, (long) sums[2], (long) sums[3], (long) sums[4]));
  }
}
