package org.ee4f.internal.run.events;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.flows.ReweightingFlow;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.run.work.BoundFlow;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.Sampling;

/**
 * The independent points of one integrand for a chunk of events. Only those asked for are counted.
 */
final class TrialStream {
  private static final int EVENTS = -1;
  private static final int MOST_TRIALS = 2_000_000_000;
  private static final int MOST_AHEAD = 1 << 20;

  private final EnergyFlows flows;
  private final Sampling sampling;
  private final BoundFlow flow;
  private final double[] keys;
  private Optional<EventFlow> fetched = Optional.empty();
  private int end;
  private int row;
  private int trials;
  private Counts marks = Counts.NONE;

  TrialStream(EnergyFlows flows, Sampling sampling, long chunk) {
    this.flows = flows;
    this.sampling = sampling;
    flow = flows.flow(sampling.addend(), FlowKind.EVENTS);
    keys = new PhiloxPoints().keys(random(flows, sampling.addend().series(), chunk)::nextLong, 1);
  }

  /** Returns random numbers of a chunk of events, apart from those of the integration. */
  static UniformRandomProvider random(EnergyFlows flows, String series, long chunk) {
    return flows.random(series, EVENTS, chunk);
  }

  /**
   * Returns the next point, which has no terms if it makes no event.
   *
   * @param foreseen about how many points will still be asked for; it changes no result
   */
  EventFlow.Trial next(double foreseen) {
    if (trials == end) {
      if (trials > MOST_TRIALS) {
        throw new IllegalStateException(
            "hardly any of " + trials + " points became an event: loosen the cuts");
      }
      EnergyFlows.Handout handout =
          flows.handOut(flow, sampling, keys, trials, (int) Math.min(MOST_AHEAD, foreseen + 8));
      fetched = Optional.of(new EventFlow(flow.flow(), handout.columns()));
      end = handout.end();
      row = 0;
    }
    if (!fetched.orElseThrow().isRowOf(trials++, row)) {
      return EventFlow.Trial.NONE;
    }
    EventFlow.Trial trial = fetched.orElseThrow().trial(row++);
    marks = marks.plus(trial.marks());
    return trial;
  }

  /** Returns for some of its points the weights of each variant of another flow. */
  List<List<ReweightingFlow.Weights>> again(double[] numbers, FlowKind kind) {
    BoundFlow other =
        kind == FlowKind.LOOP_RATIOS
            ? flows.flow(sampling.addend(), kind)
            : flows.varied(sampling.addend(), kind);
    return flows.handOut(other, sampling, keys, numbers).stream()
        .flatMap(batch -> ReweightingFlow.weights(other.flow(), batch).stream())
        .toList();
  }

  Sampling sampling() {
    return sampling;
  }

  /** Returns the numbers of points so far. */
  Counts counts() {
    return marks.plus(new Counts(trials, 0, 0, 0));
  }
}
