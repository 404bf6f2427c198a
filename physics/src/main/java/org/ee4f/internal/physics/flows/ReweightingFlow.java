package org.ee4f.internal.physics.flows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Variants;

/** The flow that hands out the weights of every point's terms, for the named weights of events. */
public final class ReweightingFlow {
  private static final String RESCUED = "rescued";
  private static final String WEIGHTS = "weights";

  /** The weights of a point for one set of inputs, which are 0 if it has failed. */
  public record Weights(double[] terms, Counts marks) {}

  private ReweightingFlow() {}

  static FlowBuilder of(WeightedPoint point) {
    FlowBuilder builder = new FlowBuilder();
    builder.port(RESCUED, point.rescued());
    builder.port(WEIGHTS, point.terms().stream().map(WeightedPoint.Term::weight).toList());
    builder.handOut(Mask.NOWHERE.not());
    return builder;
  }

  /** Returns for each of some rows the weights of each of the flow's {@link Variants}. */
  public static List<List<Weights>> weights(Flow flow, double[][] rows) {
    List<double[][]> rescued = flow.port(RESCUED, rows);
    List<double[][]> weights = flow.port(WEIGHTS, rows);
    return IntStream.range(0, rows[0].length)
        .mapToObj(
            row ->
                IntStream.range(0, weights.size())
                    .mapToObj(
                        i ->
                            weights(
                                Columns.point(weights.get(i), row), (long) rescued.get(i)[0][row]))
                    .toList())
        .toList();
  }

  private static Weights weights(double[] terms, long rescued) {
    boolean isSound = Arrays.stream(terms).allMatch(Double::isFinite);
    return new Weights(
        isSound ? terms : new double[terms.length], new Counts(0, rescued, isSound ? 0 : 1, 0));
  }
}
