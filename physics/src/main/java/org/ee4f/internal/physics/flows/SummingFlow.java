package org.ee4f.internal.physics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.AnalysisTasks;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;

/**
 * The flow of a result. A pack has its {@link Totals} and its events, and a run adds its own
 * histograms.
 */
public final class SummingFlow {
  private static final String EVENT = "event";
  private static final String PASSES = "passes";
  private static final String WEIGHT = "weight";

  private SummingFlow() {}

  static FlowBuilder of(WeightedPoint point) {
    FlowBuilder builder = Totals.begin(point);
    for (WeightedPoint.Term term : point.terms()) {
      builder.port(EVENT, term.selected().event());
      builder.port(PASSES, term.selected().passes());
      builder.port(WEIGHT, point.isSound().keep(term.weight()));
    }
    return builder;
  }

  /** Returns that flow with the weights in each slot of some histograms as further sums. */
  public static Flow binned(Flow flow, Analysis analysis, AnalysisTasks tasks) {
    List<Flow.Step> steps = new ArrayList<>(flow.steps());
    List<Flow.Tally> histograms =
        analysis.histograms().stream()
            .map(x -> new Flow.Tally(x.name(), x.slots(), new ArrayList<>()))
            .toList();
    int columns = flow.columns();
    for (int term = 0; !histograms.isEmpty() && term < columns(flow, EVENT).size(); term++) {
      int[] event = columns(flow, EVENT).get(term);
      int[] fromJava = IntStream.range(columns, columns + tasks.countInJava()).toArray();
      int[] slots =
          IntStream.range(columns + fromJava.length, columns + fromJava.length + histograms.size())
              .toArray();
      columns += fromJava.length + slots.length;
      int passes = columns(flow, PASSES).get(term)[0];
      tasks
          .observablesInJava()
          .ifPresent(task -> steps.add(new Flow.Step(task, passes, event, fromJava)));
      steps.add(
          new Flow.Step(
              tasks.bins(),
              Flow.NONE,
              IntStream.concat(Arrays.stream(event), Arrays.stream(fromJava)).toArray(),
              slots));
      for (int i = 0; i < slots.length; i++) {
        histograms
            .get(i)
            .addends()
            .add(new Flow.Addend(slots[i], columns(flow, WEIGHT).get(term)[0], Flow.NONE));
      }
    }
    return new Flow(
        steps,
        columns,
        Stream.concat(flow.tallies().stream(), histograms.stream()).toList(),
        Flow.NONE,
        List.of());
  }

  private static List<int[]> columns(Flow flow, String port) {
    return flow.ports().stream()
        .filter(x -> x.name().equals(port))
        .map(Flow.Port::columns)
        .toList();
  }

  /** Returns the slots of the analysis among the sums of the flow. */
  public static double[] slots(double[] sums) {
    double[] slots = Arrays.copyOfRange(sums, Totals.SLOTS - 1, sums.length);
    slots[0] = sums[0];
    return slots;
  }
}
