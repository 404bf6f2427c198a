package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.io.events.SampleSummary.Weights;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.parts.Decision.Label;
import org.ee4f.internal.run.work.EnergyFlows;

/** Events of the weight 1 or −1, which the kernels have chosen: see {@link Decision}. */
final class Unweighting {
  static final int CHUNK_SIZE = 2048;

  private Unweighting() {}

  static EventCounts write(EventChunk chunk, EnergyFlows flows, EventText text) {
    TrialMixture points = new TrialMixture(chunk, flows);
    List<EventWeights.Origin> origins = new ArrayList<>();
    // Every matched point that is tried beyond the last event may cost a loop.
    double margin = chunk.request().weights() == Weights.SIGNED ? 1 : 1.1;
    long overweight = 0;
    long loops = 0;
    double excess = 0;
    while (origins.size() < chunk.size()) {
      EventFlow.Trial trial = points.next(margin * (chunk.size() - origins.size()));
      overweight += trial.label(Label.EXCESS) > 0 ? 1 : 0;
      excess += trial.label(Label.EXCESS);
      loops += (long) trial.label(Label.LOOPS);
      if (!trial.terms().isEmpty()) {
        origins.add(new EventWeights.Origin(points.stream(), trial));
      }
    }
    EventWeights named = new EventWeights(flows.setup(), chunk.request(), origins);
    double signs = 0;
    for (int i = 0; i < origins.size(); i++) {
      EventFlow.Trial trial = origins.get(i).trial();
      EventFlow.SubEvent event = trial.terms().get(0);
      text.event(
          EventLines.of(event.momenta(), origins.get(i), flows.setup()),
          event.weight(),
          named.of(i, event, event.weight() / trial.label(Label.OWN_SHARE)));
      signs += event.weight();
    }
    return new EventCounts(
        1,
        chunk.size(),
        points.counts().plus(named.marks()),
        signs,
        chunk.size(),
        overweight,
        excess,
        loops);
  }
}
