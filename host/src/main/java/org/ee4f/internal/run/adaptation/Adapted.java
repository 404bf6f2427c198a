package org.ee4f.internal.run.adaptation;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ee4f.internal.run.statistics.ChunkStatistics;
import org.ee4f.internal.run.work.Sampling;

/**
 * What the adaptation has learnt of an integrand. It is the same in all shards.
 *
 * @param passes the number of finished passes
 * @param points those of all these passes
 * @param unitWeight see {@link Sampling}
 */
public record Adapted(
    Map<String, double[]> grids,
    int passes,
    long points,
    ChunkStatistics lastPass,
    double unitWeight) {
  private static final double FLATTENING = 0.7;

  /** Returns the state of an integrand that starts from some grids. */
  static Adapted from(Map<String, double[]> grids) {
    return new Adapted(grids, 0, 0, ChunkStatistics.empty(1), 0);
  }

  /**
   * Returns a start with a root of each weight. The loop's model fails where the Born term is
   * small.
   */
  Adapted flattened() {
    Map<String, double[]> flatter = new TreeMap<>();
    grids.forEach(
        (name, weights) ->
            flatter.put(
                name, Arrays.stream(weights).map(x -> StrictMath.pow(x, FLATTENING)).toArray()));
    return from(flatter);
  }
}
