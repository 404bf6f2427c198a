package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.flows.ReweightingFlow;
import org.ee4f.internal.physics.parts.Decision;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.internal.run.setup.Variation;

/**
 * The named weights of a chunk's events, from the same points: that of the loop, and one for each
 * variation.
 */
final class EventWeights {
  /** A point that has made an event or a group. */
  record Origin(TrialStream stream, EventFlow.Trial trial) {
    int component() {
      return stream.sampling().addend().component();
    }

    /** Returns its final state among those of a process. */
    Flavours.Member member(RunProcess process) {
      return process
          .components()
          .get(component())
          .members()
          .get((int) trial.label(Decision.Label.MEMBER));
    }
  }

  private record Batch(TrialStream stream, FlowKind kind) {}

  private final EnergySetup setup;
  private final List<Origin> origins;

  /** By point; the first have at most one element, and the second one for each variation. */
  private final List<List<ReweightingFlow.Weights>> loops;

  private final List<List<ReweightingFlow.Weights>> varied;

  EventWeights(EnergySetup setup, EventRequest request, List<Origin> origins) {
    this.setup = setup;
    this.origins = origins;
    List<List<ReweightingFlow.Weights>> none = Collections.nCopies(origins.size(), List.of());
    loops = request.hasLoopWeight() ? again(trial -> FlowKind.LOOP_RATIOS, 0) : none;
    varied =
        setup.variations().isEmpty()
            ? none
            : again(
                trial ->
                    trial.label(Decision.Label.LOOPS) > 0
                        ? FlowKind.WEIGHTS_WITH_LOOP
                        : FlowKind.WEIGHTS,
                1);
  }

  private List<List<ReweightingFlow.Weights>> again(
      Function<EventFlow.Trial, FlowKind> kinds, int firstVariant) {
    List<List<ReweightingFlow.Weights>> weights =
        new ArrayList<>(Collections.nCopies(origins.size(), List.of()));
    IntStream.range(0, origins.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> new Batch(origins.get(i).stream, kinds.apply(origins.get(i).trial))))
        .forEach(
            (batch, points) -> {
              Iterator<Integer> next = points.iterator();
              batch
                  .stream
                  .again(
                      points.stream().mapToDouble(i -> origins.get(i).trial.number()).toArray(),
                      batch.kind)
                  .forEach(own -> weights.set(next.next(), own.subList(firstVariant, own.size())));
            });
    return weights;
  }

  /** Returns those of a point's term, with the variations' times a factor. */
  double[] of(int point, EventFlow.SubEvent term, double factor) {
    Origin origin = origins.get(point);
    int first = loops.get(point).size();
    double[] named = new double[first + setup.variations().size()];
    loops.get(point).forEach(ratio -> named[0] = 1 + ratio.terms()[0]);
    for (int number = 0; number < setup.variations().size(); number++) {
      Variation variation = setup.variations().get(number);
      double mixing =
          origin.member(variation.process()).factor() / origin.member(setup.process()).factor();
      named[first + number] =
          varied.get(point).get(number).terms()[term.index()]
              * factor
              * mixing
              * setup.qcdFactor(origin.component(), variation.inputs())
              / setup.qcdFactor(origin.component());
    }
    return named;
  }

  /** Returns the weights that were rescued, or that have failed and count as 0. */
  Counts marks() {
    return Stream.concat(loops.stream(), varied.stream())
        .flatMap(List::stream)
        .map(ReweightingFlow.Weights::marks)
        .reduce(Counts.NONE, Counts::plus);
  }
}
