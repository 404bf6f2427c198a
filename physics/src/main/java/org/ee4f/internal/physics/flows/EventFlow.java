package org.ee4f.internal.physics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.physics.parts.Decision;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The flow that hands out the points that become events, and those that must be counted. */
public final class EventFlow {
  private static final String HEAD = "number and marks";
  private static final String LABELS = "labels";
  private static final String TERM = "term";

  /** Counter-events are the last terms of every integrand. */
  private static final String COUNTER = "counter-term";

  /**
   * A term of a point.
   *
   * @param index its place among all terms of the integrand
   * @param momenta as in {@link org.ee4f.Momenta}, before the photon is recombined
   * @param weight 1 or −1, or else in fb; the mean over all points of the sum of their terms is
   *     then the integral
   */
  public record SubEvent(int index, double[] momenta, double weight, boolean isCounter) {}

  /**
   * A point that was handed out.
   *
   * @param number of the point within its chunk
   * @param marks whether it was rescued, failed or technically cut; it counts no points
   * @param terms those that have a weight; none if it makes no event
   */
  public record Trial(int number, Counts marks, double[] labels, List<SubEvent> terms) {
    /** A point that was not handed out. */
    public static final Trial NONE =
        new Trial(-1, Counts.NONE, new double[Decision.Label.values().length], List.of());

    public double label(Decision.Label label) {
      return labels[label.ordinal()];
    }
  }

  private final double[][] head;
  private final double[][] labels;
  private final List<double[][]> terms;
  private final int firstCounter;

  /** Reads the rows that such a flow has handed out. */
  public EventFlow(Flow flow, double[][] rows) {
    head = flow.port(HEAD, rows).get(0);
    labels = flow.port(LABELS, rows).get(0);
    terms = new ArrayList<>(flow.port(TERM, rows));
    firstCounter = terms.size();
    terms.addAll(flow.port(COUNTER, rows));
  }

  static FlowBuilder of(Decision decision) {
    WeightedPoint point = decision.point();
    FlowBuilder builder = new FlowBuilder();
    builder.port(HEAD, List.of(FlowBuilder.NUMBER, Totals.marks(point)));
    builder.port(
        LABELS,
        Arrays.stream(Decision.Label.values())
            .map(x -> decision.labels().getOrDefault(x, Real.ZERO))
            .toList());
    for (WeightedPoint.Term term : point.terms()) {
      builder.port(
          term.isCounter() ? COUNTER : TERM,
          List.of(term.point(), decision.isCandidate().and(point.isSound()).keep(term.weight())));
    }
    builder.handOut(Totals.marks(point).stream().reduce(decision.isCandidate(), Mask::or));
    return builder;
  }

  /** Returns whether there is such a row, and it is that of the point with a number. */
  public boolean isRowOf(int number, int row) {
    return row < head[0].length && head[0][row] == number;
  }

  public Trial trial(int row) {
    List<SubEvent> events = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      int components = terms.get(i).length - 1;
      double weight = terms.get(i)[components][row];
      if (weight != 0) {
        events.add(
            new SubEvent(
                i,
                Arrays.copyOf(Columns.point(terms.get(i), row), components),
                weight,
                i >= firstCounter));
      }
    }
    Counts marks = new Counts(0, (long) head[1][row], (long) head[2][row], (long) head[3][row]);
    return new Trial((int) head[0][row], marks, Columns.point(labels, row), events);
  }
}
