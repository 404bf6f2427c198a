package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.flows.ReweightingFlow;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.run.work.EnergyKernels;
import org.ee4f.internal.run.work.Sampling;

/**
 * The independent points of one integrand for a chunk of events. Only those asked for are counted.
 */
final class TrialStream {
  private static final int EVENTS = -1;
  private static final int MOST_TRIALS = 2_000_000_000;
  private static final int MOST_AHEAD = 1 << 20;

  private final EnergyKernels kernels;
  private final Sampling sampling;
  private final EventFlow flow;
  private final double[] keys;
  private EnergyKernels.Handout fetched = new EnergyKernels.Handout(new double[1][0], 0);
  private int row;
  private int trials;
  private Counts marks = Counts.NONE;

  TrialStream(EnergyKernels kernels, Sampling sampling, long chunk) {
    this.kernels = kernels;
    this.sampling = sampling;
    flow = kernels.traced(sampling.addend()).events();
    keys = new PhiloxPoints().keys(random(kernels, sampling.addend().series(), chunk)::nextLong, 1);
  }

  /** Returns random numbers of a chunk of events, apart from those of the integration. */
  static UniformRandomProvider random(EnergyKernels kernels, String series, long chunk) {
    return kernels.random(series, EVENTS, chunk);
  }

  /**
   * Returns the next point, which has no terms if it makes no event.
   *
   * @param foreseen about how many points will still be asked for; it changes no result
   */
  EventFlow.Trial next(double foreseen) {
    if (trials == fetched.end()) {
      if (trials > MOST_TRIALS) {
        throw new IllegalStateException(
            "hardly any of " + trials + " points became an event: loosen the cuts");
      }
      fetched = kernels.handOut(sampling, keys, trials, (int) Math.min(MOST_AHEAD, foreseen + 8));
      row = 0;
    }
    if (!EventFlow.isRowOf(trials++, fetched.columns(), row)) {
      return EventFlow.Trial.NONE;
    }
    EventFlow.Trial trial = flow.trial(fetched.columns(), row++);
    marks = marks.plus(trial.marks());
    return trial;
  }

  /** Returns for some of its points the weights under each variation. */
  List<List<ReweightingFlow.Weights>> again(double[] numbers, boolean hasLoop) {
    ReweightingFlow nominal = kernels.traced(sampling.addend()).reweighting(hasLoop);
    List<List<ReweightingFlow.Weights>> points = new ArrayList<>();
    for (double[][] batch :
        kernels.handOut(
            kernels.varied(sampling.addend(), hasLoop ? "loops" : "weights", nominal.flow()),
            sampling,
            keys,
            numbers)) {
      for (int i = 0; i < batch[0].length; i++) {
        int point = i;
        points.add(
            IntStream.rangeClosed(1, kernels.setup().variations().size())
                .mapToObj(variant -> nominal.weights(batch, point, variant))
                .toList());
      }
    }
    return points;
  }

  Sampling sampling() {
    return sampling;
  }

  /** Returns the numbers of points so far. */
  Counts counts() {
    return marks.plus(new Counts(trials, 0, 0, 0));
  }
}
