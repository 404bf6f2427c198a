package org.ee4f.internal.amplitudes.engine;

import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** When a loop is redone in double-double, and when it has failed even so. */
public final class Rescue {
  /** A point whose estimated error, in units of the Born term, is above this is redone. */
  public static final double ABOVE = 5e-8;

  /** A point has failed if its estimated error is above this even after the rescue. */
  public static final double FAILED_ABOVE = 1e-6;

  private Rescue() {}

  /** Returns whether an estimated error is too large, or no number. */
  public static boolean isDue(double accuracy) {
    return !(accuracy <= ABOVE);
  }

  /** Does the same in a flow. */
  public static Mask isDue(Real accuracy) {
    return accuracy.lessThan(Math.nextUp(ABOVE)).not();
  }

  /** Returns the points for which it is due, among the {@link Output}s of a loop. */
  public static int[] due(double[][] outputs) {
    double[] accuracy = Output.ACCURACY.in(outputs);
    return IntStream.range(0, accuracy.length).filter(point -> isDue(accuracy[point])).toArray();
  }

  /** Returns whether a point has failed, among the same after the rescue. */
  public static boolean hasFailed(double[][] outputs, int point) {
    return !(Output.ACCURACY.in(outputs)[point] <= FAILED_ABOVE
        && Double.isFinite(
            Output.VIRT_LEFT.in(outputs)[point] + Output.VIRT_RIGHT.in(outputs)[point]));
  }
}
