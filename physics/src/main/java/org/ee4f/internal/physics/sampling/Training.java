package org.ee4f.internal.physics.sampling;

import java.util.Arrays;
import java.util.Optional;

/**
 * What the grids learn from.
 *
 * @param sums for each node, Σ |w|^power of the points that were drawn near it
 * @param hits for each node, the number of those points
 * @param evenness (Σx)²/(n Σx²) of x = |w|^power: the share of the points that count
 */
public record Training(double[] sums, double[] hits, int power, double evenness) {
  /** Half of a full step is taken from this many points that count. */
  private static final double POINTS_FOR_HALF_STEP = 30;

  /** Nodes are averaged with their neighbours until about this many points count for each. */
  private static final double POINTS_FOR_NODE = 50;

  private static final int MOST_SMOOTHINGS = 40;

  /** The least that a node's mean counts as, in units of the mean of all. */
  private static final double LEAST_RATIO = 0.03;

  /**
   * Returns weights that are nearer to where the mean of |w|^power is the same at all nodes. For
   * squares that is the step of VEGAS for a variable, and that of Kleiss and Pittau for channels.
   * Few points make a short step. No weight ends below a floor times their mean.
   *
   * @param first the number of the first weight's node
   * @param isSmooth whether neighbouring weights belong to neighbouring places
   */
  Optional<double[]> step(double[] weights, int first, boolean isSmooth, double floor) {
    int count = weights.length;
    double allHits = Arrays.stream(hits, first, first + count).sum();
    double mean = Arrays.stream(sums, first, first + count).sum() / allHits;
    if (!(mean > 0 && Double.isFinite(mean))) {
      return Optional.empty();
    }
    double[] ratios = new double[count];
    // One imagined point of average weight keeps a node that was seldom drawn where it is.
    Arrays.setAll(ratios, i -> (sums[first + i] / mean + 1) / (hits[first + i] + 1));
    double counting = allHits * evenness;
    // n smoothings average about √(2πn) nodes.
    double width = POINTS_FOR_NODE * count / counting;
    for (int pass = 0;
        isSmooth && pass < Math.min(MOST_SMOOTHINGS, width * width / (2 * Math.PI));
        pass++) {
      smooth(ratios);
    }
    double length = counting / (counting + POINTS_FOR_HALF_STEP) / power;
    double[] moved = new double[count];
    for (int i = 0; i < count; i++) {
      moved[i] = weights[i] * StrictMath.pow(Math.max(ratios[i], LEAST_RATIO), length);
    }
    return Optional.of(floored(moved, floor));
  }

  static double[] floored(double[] weights, double floor) {
    double mean = Arrays.stream(weights).sum() / weights.length;
    return Arrays.stream(weights).map(weight -> Math.max(weight / mean, floor)).toArray();
  }

  private static void smooth(double[] values) {
    double before = values[0];
    for (int i = 0; i < values.length; i++) {
      double own = values[i];
      values[i] = (before + 2 * own + values[i + 1 < values.length ? i + 1 : i]) / 4;
      before = own;
    }
  }
}
