package org.ee4f.internal.physics.flows;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Variants;

/** The flow that hands out the weights of every point's terms, for the variations of events. */
public record ReweightingFlow(Flow flow) {
  /** The weights of a point for one set of inputs, which are 0 if it has failed. */
  public record Weights(double[] terms, Counts marks) {}

  static ReweightingFlow of(String name, WeightedPoint point) {
    FlowBuilder builder = new FlowBuilder();
    builder.handOut(
        Mask.NOWHERE.not(),
        Stream.concat(
                Stream.of(point.rescued().indicator()),
                point.terms().stream().map(WeightedPoint.Term::weight))
            .toList());
    return new ReweightingFlow(builder.build(name + " reweighting"));
  }

  /** Reads a row of this flow's {@link Variants}, of which 0 is the flow itself. */
  public Weights weights(double[][] columns, int row, int variant) {
    int first = variant * flow.row().length;
    double[] terms =
        Arrays.stream(columns, first + 1, first + flow.row().length)
            .mapToDouble(column -> column[row])
            .toArray();
    boolean isSound = Arrays.stream(terms).allMatch(Double::isFinite);
    return new Weights(
        isSound ? terms : new double[terms.length],
        new Counts(0, (long) columns[first][row], isSound ? 0 : 1, 0));
  }
}
