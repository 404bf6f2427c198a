package org.ee4f.internal.run.integration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.Shard;

/**
 * Shares points among the integrals. The error is least for the time spent when each gets points in
 * proportion to deviation/√cost. The schedule looks only at sums, never at a clock, so it is the
 * same on any number of threads.
 *
 * <p>Points are planned for the whole run. A shard with a precision to reach can only guess that
 * plan from its own chunks, so it aims a little beyond it; the merge takes what the whole run
 * would.
 */
final class RoundPlanner {
  /** The fewest chunks from whose scatter an error is taken. */
  private static final int LEAST_CHUNKS = 32;

  /** The fewest chunks from which a shard guesses the error of the whole run. */
  private static final int LEAST_SHARD_CHUNKS = 8;

  /** A shard aims at this share of the allowed error. */
  private static final double SHARD_MARGIN = 0.85;

  /** A round adds at most this share of the work done, so that variances are learnt in time. */
  private static final double GROWTH = 0.5;

  /**
   * What the integrals must reach.
   *
   * @param errors that each adds to a number, in quadrature
   * @param allowed the error of that number
   */
  record Need(double[] errors, double allowed) {
    /** Returns the need of their sum. */
    static Need of(List<Integral> integrals, double allowed) {
      return new Need(
          integrals.stream().mapToDouble(x -> x.tally.estimate(0).error() * x.factor).toArray(),
          allowed);
    }
  }

  private final List<Integral> integrals;
  private final IntegralPlan plan;
  private final Goal goal;
  private final Shard shard;

  /** The work that the run is foreseen to take in all. */
  private double foreseenWork;

  /**
   * Plans the first round, unless the integrals come from a checkpoint that has a plan.
   *
   * @param total about the cross section
   */
  RoundPlanner(List<Integral> integrals, IntegralPlan plan, double total, Goal goal, Shard shard) {
    this.plan = plan;
    this.integrals = integrals;
    this.goal = goal;
    this.shard = shard;
    double[] deviations =
        integrals.stream()
            .mapToDouble(x -> plan.deviation(x) * Math.sqrt(plan.emphasis(x)) / total)
            .toArray();
    double[] wanted =
        goal instanceof Goal.Precision precision
            ? pointsFor(deviations, precision.relativeError())
            : shares(deviations, ((Goal.Points) goal).count());
    for (int i = 0; i < wanted.length; i++) {
      if (integrals.get(i).chunkSize == 0) {
        planFirstRound(integrals.get(i), wanted[i]);
      }
    }
    foresee(wanted);
  }

  private void planFirstRound(Integral integral, double wanted) {

    int smallest = goal instanceof Goal.Precision ? integral.smallestChunk() : 1;
    double size = Math.min(integral.largestChunk, 1.5 * wanted / plan.aimedChunks());
    integral.chunkSize = Integer.highestOneBit(Math.max(smallest, (int) size));
    long chunks = Math.max(LEAST_CHUNKS, (long) LEAST_SHARD_CHUNKS * shard.count());
    if (goal instanceof Goal.Precision) {
      integral.planChunks(chunks);
    } else {
      integral.planned = (long) wanted;
    }
  }

  /** The points of each integral with which the error is reached soonest. */
  private double[] pointsFor(double[] deviations, double error) {
    double sum = 0;
    for (int i = 0; i < deviations.length; i++) {
      sum += deviations[i] * Math.sqrt(integrals.get(i).cost);
    }
    double[] points = new double[deviations.length];
    for (int i = 0; i < points.length; i++) {
      points[i] = deviations[i] / Math.sqrt(integrals.get(i).cost) * sum / (error * error);
    }
    return points;
  }

  /** Whole numbers of points that add up to the count. */
  private double[] shares(double[] deviations, long count) {
    double[] best = pointsFor(deviations, 1);
    double sum = Arrays.stream(best).sum();
    double least = Math.min(LEAST_CHUNKS, Math.floor((double) count / best.length));
    double free = (double) count - least * best.length;
    double[] points = Arrays.stream(best).map(b -> least + Math.floor(free * b / sum)).toArray();
    points[0] += (double) count - Arrays.stream(points).sum();
    return points;
  }

  /** Plans another round from the errors so far, or returns false if the goal is reached. */
  boolean planRound() {
    double total =
        integrals.stream()
            .filter(x -> x.isSummed)
            .map(x -> x.tally.estimate(0).value() * x.factor)
            .reduce(0.0, Double::sum);
    return planRound(precision -> List.of(Need.of(integrals, precision * Math.abs(total))));
  }

  /** Does the same for any needs, given the relative precision. Each chunk serves the furthest. */
  boolean planRound(DoubleFunction<List<Need>> needs) {
    if (!(goal instanceof Goal.Precision precision)) {
      return false;
    }
    List<Aim> aims = needs.apply(precision.relativeError()).stream().map(Aim::new).toList();
    double budget = 0;
    for (Integral integral : integrals) {
      budget += GROWTH * integral.cost * (double) integral.planned;
    }
    Comparator<Aim> furthest =
        Comparator.comparingDouble(
            aim -> aim.isMissed() ? aim.variance / (aim.allowed * aim.allowed) : 0);
    Aim first = Collections.max(aims, furthest);
    if (!first.isMissed()) {
      return false;
    }
    for (Aim aim = first; budget > 0 && aim.isMissed(); aim = Collections.max(aims, furthest)) {
      int best = 0;
      for (int i = 1; i < integrals.size(); i++) {
        if (worth(i, aim.pointVariances) > worth(best, aim.pointVariances)) {
          best = i;
        }
      }
      for (Aim each : aims) {
        each.variance -= gain(best, each.pointVariances);
      }
      budget -= chunkCost(best);
      integrals.get(best).planned += integrals.get(best).nextSize();
    }
    foresee(
        pointsFor(Arrays.stream(first.pointVariances).map(Math::sqrt).toArray(), first.allowed));
    return true;
  }

  /** A need, with the variance that the planned points are foreseen to leave. */
  private final class Aim {
    private final double[] pointVariances = new double[integrals.size()];
    private final double allowed;
    private double variance;

    Aim(Need need) {
      for (int i = 0; i < pointVariances.length; i++) {
        Integral integral = integrals.get(i);
        pointVariances[i] =
            need.errors[i] * need.errors[i] * (double) integral.tally.counts().points();
        variance += pointVariances[i] / (double) integral.planned;
      }
      allowed = need.allowed * (shard.count() > 1 ? SHARD_MARGIN : 1);
    }

    boolean isMissed() {
      return variance > allowed * allowed;
    }
  }

  /** The share of the foreseen work that is done. */
  double fractionDone() {
    double done =
        integrals.stream().mapToDouble(i -> i.cost * (double) i.tally.counts().points()).sum();
    return done * shard.count() / foreseenWork;
  }

  /** By how much one more chunk lowers the variance of an integral. */
  private double gain(int i, double[] pointVariances) {
    double points = (double) integrals.get(i).planned;
    int size = integrals.get(i).nextSize();
    return pointVariances[i] * size / (points * (points + size));
  }

  private double worth(int i, double[] pointVariances) {
    return plan.emphasis(integrals.get(i)) * gain(i, pointVariances) / chunkCost(i);
  }

  private double chunkCost(int i) {
    return integrals.get(i).nextSize() * integrals.get(i).cost;
  }

  private void foresee(double[] wanted) {
    foreseenWork = 0;
    for (int i = 0; i < wanted.length; i++) {
      Integral integral = integrals.get(i);
      foreseenWork += Math.max(wanted[i], (double) integral.planned) * integral.cost;
    }
  }
}
