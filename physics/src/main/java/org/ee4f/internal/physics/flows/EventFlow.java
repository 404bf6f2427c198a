package org.ee4f.internal.physics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.MatchedEvents;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/** The flow that hands out the points that become events, and those that must be counted. */
public final class EventFlow {

  /**
   * A term of a point.
   *
   * @param index its place among all terms of the integrand
   * @param momenta as in {@link org.ee4f.Momenta}, before the photon is recombined
   * @param weight in fb; the mean over all points of the sum of their terms is the integral
   */
  public record SubEvent(int index, double[] momenta, double weight, boolean isCounter) {}

  /**
   * A point that was handed out.
   *
   * @param number of the point within its chunk
   * @param marks whether it was rescued, failed or technically cut; it counts no points
   * @param labels of a matched point, as {@link MatchedEvents.Label} names them
   * @param terms those that have a weight; none if it makes no event
   */
  public record Trial(int number, Counts marks, double[] labels, List<SubEvent> terms) {
    /** A point that was not handed out. */
    public static final Trial NONE = new Trial(-1, Counts.NONE, new double[0], List.of());
  }

  private static final int FIRST_LABEL = 4;

  private record TermColumns(int first, int components, boolean isCounter) {}

  private final Flow flow;
  private final List<TermColumns> terms = new ArrayList<>();

  private final int labelCount;

  private EventFlow(String name, WeightedPoint point, Mask isTaken, List<Real> labels) {
    labelCount = labels.size();
    FlowBuilder builder = new FlowBuilder();
    List<Mask> marks = List.of(point.rescued(), point.isSound().not(), point.withinTechnicalCut());
    List<Real> row = new ArrayList<>(List.of(builder.number()));
    marks.forEach(mark -> row.add(mark.indicator()));
    row.addAll(labels);
    for (WeightedPoint.Term term : point.terms()) {
      terms.add(new TermColumns(row.size(), term.point().components().size(), term.isCounter()));
      row.add(isTaken.and(point.isSound()).keep(term.weight()));
      row.addAll(term.point().components());
    }
    builder.handOut(marks.stream().reduce(isTaken, Mask::or), row);
    flow = builder.build(name + " events");
  }

  /** Takes every point that has a term within the cuts. */
  static EventFlow weighted(String name, WeightedPoint point) {
    return new EventFlow(
        name,
        point,
        point.terms().stream().map(x -> x.selected().passes()).reduce(Mask.NOWHERE, Mask::or),
        List.of());
  }

  /** Hit or miss: takes a point with the probability of its weight over the table's unit weight. */
  static EventFlow unweighted(String name, WeightedPoint point, Real uniform) {
    return new EventFlow(
        name,
        point,
        uniform.times(Table.entry(Ingredients.UNIT_WEIGHT)).lessThan(point.weight()),
        List.of());
  }

  /** Takes the points that are events or have had a loop. */
  static EventFlow matched(String name, MatchedEvents.Decision decision) {
    return new EventFlow(name, decision.point(), decision.isCandidate(), decision.labels());
  }

  public Flow flow() {
    return flow;
  }

  /** Returns whether there is such a row, and it is that of the point with a number. */
  public static boolean isRowOf(int number, double[][] columns, int row) {
    return row < columns[0].length && columns[0][row] == number;
  }

  /** Reads one of the rows that the flow has handed out. */
  public Trial trial(double[][] columns, int row) {
    List<SubEvent> events = new ArrayList<>();
    for (TermColumns term : terms) {
      double weight = columns[term.first][row];
      if (weight != 0) {
        double[] momenta = new double[term.components];
        Arrays.setAll(momenta, i -> columns[term.first + 1 + i][row]);
        events.add(new SubEvent(terms.indexOf(term), momenta, weight, term.isCounter));
      }
    }
    Counts marks =
        new Counts(0, (long) columns[1][row], (long) columns[2][row], (long) columns[3][row]);
    double[] labels = new double[labelCount];
    Arrays.setAll(labels, i -> columns[FIRST_LABEL + i][row]);
    return new Trial((int) columns[0][row], marks, labels, events);
  }
}
