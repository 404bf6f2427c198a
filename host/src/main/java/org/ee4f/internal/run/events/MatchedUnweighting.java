package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.physics.collision.FermionMasses;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.matching.DecayShower;
import org.ee4f.internal.physics.parts.MatchedEvents;
import org.ee4f.internal.physics.parts.MatchedEvents.Label;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.EnergyKernels;

/** Events of the weight 1 or −1, which the kernels choose as {@link MatchedEvents} describes. */
final class MatchedUnweighting {
  private MatchedUnweighting() {}

  static EventCounts write(EventChunk chunk, EnergyKernels kernels, EventText text) {
    TrialMixture points = new TrialMixture(chunk, kernels);
    List<EventWeights.Origin> origins = new ArrayList<>();
    long overweight = 0;
    long loops = 0;

    double excess = 0;
    while (origins.size() < chunk.size()) {
      // Every point that is tried beyond the last event may cost a loop.
      EventFlow.Trial trial = points.next(chunk.size() - origins.size());
      double[] labels = trial.labels();
      if (labels.length > 0) {
        overweight += Label.EXCESS.in(labels) > 0 ? 1 : 0;
        excess += Label.EXCESS.in(labels);
        loops += (long) Label.LOOPS.in(labels);
      }
      if (!trial.terms().isEmpty()) {
        origins.add(new EventWeights.Origin(points.stream(), trial, Label.LOOPS.in(labels) > 0));
      }
    }
    EventWeights varied = new EventWeights(kernels, origins);
    double signs = 0;
    for (int i = 0; i < origins.size(); i++) {
      double[] labels = origins.get(i).trial().labels();
      EventFlow.SubEvent event = origins.get(i).trial().terms().get(0);
      text.event(
          EventLines.of(event.momenta(), details(kernels.setup(), origins.get(i))),
          event.weight(),
          varied.of(
              i,
              event,
              (int) Label.MEMBER.in(labels),
              event.weight() / Label.OWN_SHARE.in(labels)));
      signs += event.weight();
    }
    return new EventCounts(
        1,
        chunk.size(),
        points.counts().plus(varied.marks()),
        signs,
        chunk.size(),
        overweight,
        excess,
        loops);
  }

  private static EventLines.Details details(EnergySetup setup, EventWeights.Origin origin) {
    double[] labels = origin.trial().labels();
    FermionMasses masses = ((Resummation.Matched) setup.technique().resummation()).masses();
    return new EventLines.Details(
        setup
            .process()
            .components()
            .get(origin.stream().sampling().addend().component())
            .members()
            .get((int) Label.MEMBER.in(labels)),
        (int) Label.RESONANT_LEGS.in(labels),
        (int) Label.FLIPPED_LEGS.in(labels),
        code -> masses.of(code, setup.inputs()),
        DecayShower.PHOTONS);
  }
}
