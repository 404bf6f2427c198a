package org.ee4f.internal.run.events;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.run.integration.EventSource;
import org.ee4f.internal.run.work.EnergyFlows;

/**
 * The trials of unweighted events. Each goes to a component in proportion to its ceiling, so the
 * events of all have one weight.
 */
final class TrialMixture {
  private final List<EventSource> sources;
  private final List<TrialStream> streams;
  private final double[] ceilings;
  private final double total;
  private final double crossSection;
  private final UniformRandomProvider choices;
  private int latest;

  TrialMixture(EventChunk chunk, EnergyFlows flows) {
    sources = chunk.sources();
    streams =
        sources.stream().map(x -> new TrialStream(flows, x.sampling(), chunk.index())).toList();
    ceilings =
        sources.stream()
            .mapToDouble(x -> x.sampling().unitWeight() * x.qcdFactor(flows.setup()))
            .toArray();
    total = Arrays.stream(ceilings).sum();
    crossSection = sources.stream().mapToDouble(x -> x.mean() * x.qcdFactor(flows.setup())).sum();
    choices = TrialStream.random(flows, "choices", chunk.index());
  }

  /** Returns the next point, given about how many events are still wanted. */
  EventFlow.Trial next(double events) {
    latest = sources.size() == 1 ? 0 : choose(ceilings, total * choices.nextDouble());
    return streams.get(latest).next(events * ceilings[latest] / crossSection);
  }

  /** Returns where the latest point came from. */
  TrialStream stream() {
    return streams.get(latest);
  }

  Counts counts() {
    return streams.stream().map(TrialStream::counts).reduce(Counts.NONE, Counts::plus);
  }

  /** Returns the share that holds a place, if they lie one after another. */
  static int choose(double[] shares, double place) {
    int chosen = 0;
    double below = shares[0];
    while (place >= below && chosen < shares.length - 1) {
      below += shares[++chosen];
    }
    return chosen;
  }
}
