package org.ee4f.internal.physics.flows;

import java.util.Optional;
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

  private final Flow flow;
  private final int power;
  private final int sum;
  private final int squares;
  private final FlowBuilder.Slots powers;
  private final FlowBuilder.Slots hits;
  private final Optional<WeightSpectrum> spectrum;

  TrainingFlow(Integrand integrand, WeightedPoint point, int nodes) {
    FlowBuilder builder = Totals.begin(point);
    power = integrand.isUnweighted() ? UNWEIGHTING_POWER : 2;
    powers = builder.slots(nodes);
    hits = builder.slots(nodes);
    Real value =
        power == 2 ? point.expectedSquare() : point.expectedSquare().times(point.weight().abs());
    sum = builder.sum(value);
    squares = builder.sumOfProducts(value, value);
    for (Real node : point.nodes()) {
      powers.add(node, value);
      hits.add(node, Real.ONE);
    }
    spectrum =
        integrand.isUnweighted()
            ? Optional.of(new WeightSpectrum(builder, point.weight()))
            : Optional.empty();
    flow = builder.build(integrand.key() + " training");
  }

  public Flow flow() {
    return flow;
  }

  /** Returns what the grids learn from some sums of the flow. */
  public Training training(double[] sums, long points) {
    return new Training(
        powers.in(sums),
        hits.in(sums),
        power,
        sums[sum] * sums[sum] / (sums[squares] * (double) points));
  }

  /** Returns the spectrum of an integrand for unweighted events. */
  public WeightSpectrum spectrum() {
    return spectrum.orElseThrow();
  }
}
