package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.flows.EventFlow.SubEvent;
import org.ee4f.internal.run.integration.EventSource;
import org.ee4f.internal.run.work.EnergyFlows;

/**
 * Weighted events with their counter-events. Each trial takes a point of one integrand of the cross
 * section, chosen at random, and gives a group if any of its terms passes the cuts. If n groups
 * take T trials, (n − 1)/(T − 1) is an unbiased estimate of the share that passes, so with this
 * factor the mean weight of the groups is the cross section.
 */
final class Grouping {
  static final int CHUNK_SIZE = 512;

  /** A part that matters little to the total can still shape a distribution. */
  private static final double LEAST_SHARE = 0.05;

  private record Group(EventWeights.Origin origin, int source) {}

  private Grouping() {}

  static EventCounts write(EventChunk chunk, EnergyFlows flows, EventText text) {
    double[] probabilities =
        probabilities(chunk.sources(), flows.setup().process().components().size());
    List<TrialStream> streams =
        chunk.sources().stream()
            .map(x -> new TrialStream(flows, x.sampling(), chunk.index()))
            .toList();
    UniformRandomProvider choices = TrialStream.random(flows, "choices", chunk.index());
    List<Group> groups = new ArrayList<>();
    while (groups.size() < CHUNK_SIZE) {
      int part = TrialMixture.choose(probabilities, choices.nextDouble());
      EventFlow.Trial trial =
          streams.get(part).next(probabilities[part] * (CHUNK_SIZE - groups.size()));
      if (!trial.terms().isEmpty()) {
        groups.add(new Group(new EventWeights.Origin(streams.get(part), trial), part));
      }
    }
    Counts trials = streams.stream().map(TrialStream::counts).reduce(Counts.NONE, Counts::plus);
    double passing = (CHUNK_SIZE - 1.0) / (double) (trials.points() - 1);

    double weights = 0;
    double squares = 0;
    EventWeights varied =
        new EventWeights(
            flows.setup(),
            chunk.request(),
            groups.stream().limit(chunk.size()).map(Group::origin).toList());
    for (int i = 0; i < chunk.size(); i++) {
      Group group = groups.get(i);
      EventSource source = chunk.sources().get(group.source);
      double factor = passing * source.qcdFactor(flows.setup()) / EventText.FEMTOBARN_PER_PICOBARN;
      double scale = factor / probabilities[group.source];
      List<SubEvent> terms = group.origin.trial().terms();
      int counters = (int) terms.stream().filter(SubEvent::isCounter).count();
      text.beginGroup(terms.size() - counters, counters);
      for (SubEvent term : terms) {
        text.event(
            EventLines.of(term.momenta(), group.origin, flows.setup()),
            scale * term.weight(),
            varied.of(i, term, scale));
      }
      text.endGroup();
      double weight = scale * terms.stream().mapToDouble(SubEvent::weight).sum();
      weights += weight;
      squares += weight * weight;
    }
    return new EventCounts(1, chunk.size(), trials.plus(varied.marks()), weights, squares, 0, 0, 0);
  }

  /** In proportion to the typical weights, which gives the least error for a number of groups. */
  private static double[] probabilities(List<EventSource> sources, int components) {
    double least =
        LEAST_SHARE
            / components
            / components
            * sources.stream().mapToDouble(EventSource::typicalWeight).sum();
    double[] shares =
        sources.stream().mapToDouble(source -> Math.max(source.typicalWeight(), least)).toArray();
    double sum = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }
}
