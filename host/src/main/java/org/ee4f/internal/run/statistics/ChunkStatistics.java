package org.ee4f.internal.run.statistics;

import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.run.Estimate;

/**
 * The sums over the chunks of an integral. Errors come from the scatter of whole chunks, so they
 * hold for quasi-random points, and an event and its counter-events always count as one. Arrays are
 * by slot and never changed; a chunk has n points whose weights w add up to S.
 *
 * @param sums Σ S
 * @param squares Σ S²
 * @param products Σ nS
 * @param squaredSizes Σ n²
 * @param pointSquares Σ w² of the total
 */
public record ChunkStatistics(
    long chunks,
    Counts counts,
    double[] sums,
    double[] squares,
    double[] products,
    double squaredSizes,
    double pointSquares) {

  /** Returns the sums over no chunk. */
  public static ChunkStatistics empty(int slots) {
    double[] zeros = new double[slots];
    return new ChunkStatistics(0, Counts.NONE, zeros, zeros, zeros, 0, 0);
  }

  /** Returns these with one more chunk. */
  public ChunkStatistics plus(ChunkSums chunk) {
    double size = (double) chunk.counts().points();
    ChunkStatistics more =
        new ChunkStatistics(
            chunks + 1,
            counts.plus(chunk.counts()),
            sums.clone(),
            squares.clone(),
            products.clone(),
            squaredSizes + size * size,
            pointSquares + chunk.squares());
    for (int slot = 0; slot < sums.length; slot++) {
      double sum = chunk.slots()[slot];
      more.sums[slot] += sum;
      more.squares[slot] += sum * sum;
      more.products[slot] += sum * size;
    }
    return more;
  }

  /** The mean weight in a slot; the error needs two chunks. */
  public Estimate estimate(int slot) {
    double points = (double) counts.points();
    double mean = sums[slot] / points;
    double scatter = squares[slot] - 2 * mean * products[slot] + mean * mean * squaredSizes;
    double variance = Math.max(scatter, 0) * (double) chunks / (double) (chunks - 1);
    return new Estimate(mean, Math.sqrt(variance) / points);
  }

  /** The standard deviation of a single point's weight. */
  public double pointDeviation() {
    double points = (double) counts.points();
    double mean = sums[0] / points;
    return Math.sqrt(Math.max(pointSquares / points - mean * mean, 0));
  }
}
