package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.run.work.EnergyKernels;
import org.ee4f.internal.run.work.Sampling;

/** Events of equal weight. The kernels take a point with the probability weight/ceiling. */
final class Unweighting {
  static final int CHUNK_SIZE = 2048;

  /** The momenta of an event, and the number of its component. */
  record Taken(double[] momenta, int component) {}

  private Unweighting() {}

  static EventCounts write(EventChunk chunk, EnergyKernels kernels, EventText text) {
    TrialMixture points = new TrialMixture(chunk, kernels);
    List<Taken> events = new ArrayList<>();
    List<EventWeights.Origin> origins = new ArrayList<>();
    long overweight = 0;
    double excess = 0;
    while (events.size() < chunk.size()) {
      EventFlow.Trial trial = points.next(1.1 * (chunk.size() - events.size()));
      for (EventFlow.SubEvent event : trial.terms()) {
        Sampling sampling = points.stream().sampling();
        double ceiling = sampling.unitWeight();
        events.add(new Taken(event.momenta(), sampling.addend().component()));
        origins.add(new EventWeights.Origin(points.stream(), trial, /* hasLoop= */ false));
        overweight += event.weight() > ceiling ? 1 : 0;
        excess += Math.max(event.weight() / ceiling - 1, 0);
      }
    }
    Optional<LoopRatios> loop =
        chunk.request().hasLoopWeight()
            ? Optional.of(LoopRatios.of(events, kernels))
            : Optional.empty();
    MemberStream members = new MemberStream(kernels, chunk.index());
    EventWeights varied = new EventWeights(kernels, origins);
    for (int i = 0; i < events.size(); i++) {
      EventFlow.SubEvent event = origins.get(i).trial().terms().get(0);
      int member = members.next(events.get(i).component);
      double[] named = varied.of(i, event, member, 1 / event.weight());
      text.event(
          EventLines.of(
              event.momenta(),
              EventLines.Details.plain(kernels.setup(), events.get(i).component, member)),
          1,
          loop.isEmpty()
              ? named
              : DoubleStream.concat(
                      DoubleStream.of(1 + loop.get().ratios()[i]), Arrays.stream(named))
                  .toArray());
    }
    Counts trials =
        points.counts().plus(varied.marks()).plus(loop.map(LoopRatios::marks).orElse(Counts.NONE));
    return new EventCounts(
        1, chunk.size(), trials, chunk.size(), chunk.size(), overweight, excess, 0);
  }
}
