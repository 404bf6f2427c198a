package org.ee4f.internal.physics.flows;

import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.physics.sampling.Training;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The flow that grids learn from: the {@link Totals}, a power of the weights at each node, and for
 * unweighting their {@link WeightSpectrum}.
 */
public final class TrainingFlow {
  /**
   * Unweighting pays for the largest weight, which a higher power weighs more than the variance
   * does.
   */
  private static final int UNWEIGHTING_POWER = 3;

  private static final String POWERS = "powers";
  private static final String HITS = "hits";
  private static final String MOMENTS = "moments";

  private TrainingFlow() {}

  static FlowBuilder of(Integrand integrand, WeightedPoint point, int nodes) {
    FlowBuilder builder = Totals.begin(point);
    Real value =
        integrand.isUnweighted()
            ? point.expectedSquare().times(point.weight().abs())
            : point.expectedSquare();
    builder.add(POWERS, nodes, point.nodes(), value);
    builder.add(HITS, nodes, point.nodes(), Real.ONE);
    builder.sum(MOMENTS, value);
    builder.sumOfProducts(MOMENTS, value, value);
    if (integrand.isUnweighted()) {
      WeightSpectrum.add(builder, point.weight());
    }
    return builder;
  }

  /** Returns what the grids learn from some sums of an integrand's flow. */
  public static Training training(Integrand integrand, Flow flow, double[] sums, long points) {
    double[] moments = flow.tally(MOMENTS, sums);
    return new Training(
        flow.tally(POWERS, sums),
        flow.tally(HITS, sums),
        integrand.isUnweighted() ? UNWEIGHTING_POWER : 2,
        moments[0] * moments[0] / (moments[1] * (double) points));
  }
}
