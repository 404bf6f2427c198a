package org.ee4f.internal.run.statistics;

import org.ee4f.internal.physics.flows.Counts;

/** Judges whether the points that failed, and count as 0, could have changed a result. */
public final class LostPoints {
  /** They matter from this share of the statistical error on. */
  private static final double SHARE_OF_ERROR = 0.5;

  /** A failed point of a correction is taken to have at least this share of the Born term. */
  private static final double LEAST_CORRECTION = 0.1;

  private LostPoints() {}

  /** Returns about how many fb an integral may lack: its failed points at their typical weight. */
  static double missing(ChunkStatistics integral, double born) {
    double points = (double) integral.counts().points();
    double typical =
        Math.max(Math.sqrt(integral.pointSquares() / points), LEAST_CORRECTION * Math.abs(born));
    return integral.counts().failed() == 0
        ? 0
        : typical * (double) integral.counts().failed() / points;
  }

  /** Returns whether they matter to a cross section. */
  public static boolean matter(CrossSection result) {
    return result.missing() > SHARE_OF_ERROR * result.total().error();
  }

  /** Returns whether those of σ̂ or of the variations matter to a cross section. */
  public static boolean matter(Counts beside, CrossSection result) {
    return LEAST_CORRECTION * (double) beside.failed()
        > SHARE_OF_ERROR * result.relativeError() * (double) beside.points();
  }

  /** Returns whether they matter to a sample of that many events. */
  public static boolean matter(Counts trials, long events) {
    return (double) trials.failed() * Math.sqrt((double) events)
        > SHARE_OF_ERROR * (double) trials.points();
  }
}
