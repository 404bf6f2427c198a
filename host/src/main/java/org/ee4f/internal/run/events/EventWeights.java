package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.flows.ReweightingFlow;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.internal.run.setup.Variation;
import org.ee4f.internal.run.work.EnergyKernels;

/** The weights of a chunk's events under each variation, from the same points with other inputs. */
final class EventWeights {
  /**
   * A point that has made an event or a group.
   *
   * @param hasLoop whether it is a matched one that was chosen by its loop
   */
  record Origin(TrialStream stream, EventFlow.Trial trial, boolean hasLoop) {}

  private record Kind(TrialStream stream, boolean hasLoop) {}

  private final EnergyKernels kernels;
  private final List<Origin> origins;

  /** By point and variation. */
  private final List<List<ReweightingFlow.Weights>> weights;

  EventWeights(EnergyKernels kernels, List<Origin> origins) {
    this.kernels = kernels;
    this.origins = origins;
    weights = new ArrayList<>(Collections.nCopies(origins.size(), List.of()));
    if (!kernels.setup().variations().isEmpty()) {
      IntStream.range(0, origins.size())
          .boxed()
          .collect(
              Collectors.groupingBy(
                  i -> new Kind(origins.get(i).stream, origins.get(i).hasLoop),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach(this::weigh);
    }
  }

  private void weigh(Kind kind, List<Integer> points) {
    Iterator<Integer> next = points.iterator();
    kind.stream
        .again(
            points.stream().mapToDouble(i -> origins.get(i).trial.number()).toArray(), kind.hasLoop)
        .forEach(own -> weights.set(next.next(), own));
  }

  /**
   * Returns for each variation the weight of a point's term, for a member of its flavours and times
   * a factor.
   */
  double[] of(int point, EventFlow.SubEvent term, int member, double factor) {
    EnergySetup setup = kernels.setup();
    int component = origins.get(point).stream.sampling().addend().component();
    double[] named = new double[setup.variations().size()];
    for (int number = 0; number < named.length; number++) {
      Variation variation = setup.variations().get(number);
      double mixing =
          mixing(variation.process(), component, member)
              / mixing(setup.process(), component, member);
      named[number] =
          weights.get(point).get(number).terms()[term.index()]
              * factor
              * mixing
              * setup.qcdFactor(component, variation.inputs())
              / setup.qcdFactor(component);
    }
    return named;
  }

  private static double mixing(RunProcess process, int component, int member) {
    return process.components().get(component).members().get(member).factor();
  }

  /** Returns the weights that were rescued, or that have failed and count as 0. */
  Counts marks() {
    return weights.stream()
        .flatMap(List::stream)
        .map(ReweightingFlow.Weights::marks)
        .reduce(Counts.NONE, Counts::plus);
  }
}
