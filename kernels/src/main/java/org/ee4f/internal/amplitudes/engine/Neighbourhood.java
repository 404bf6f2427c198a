package org.ee4f.internal.amplitudes.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.Output;

/**
 * The last resort, for points where a determinant vanishes exactly or nearly so: planar events, or
 * a W pair at rest. The amplitude is smooth there, so its ratio to the Born term is interpolated
 * from six points along a line through the point, with steps relative to each particle's energy.
 */
final class Neighbourhood {
  /** Their neighbours fill a large GPU several times, and take 6 MB with their results. */
  static final int POINTS_IN_A_RUN = 4096;

  private static final int FIRST_OUTGOING = 8;

  /** A scatter comes from few numbers, and may be small by chance. */
  private static final double DEVIATIONS = 10;

  /** What the rounding of the neighbours' results hides from their scatter. */
  private static final double LAST_BITS = 1e-14;

  /** The results of one point's neighbours, which begin at an index of the columns. */
  private static final class Neighbours {
    private final double[][] columns;
    private final int first;

    Neighbours(double[][] columns, int first) {
      this.columns = columns;
      this.first = first;
    }

    IntToDoubleFunction ratio(Output output) {
      double[] column = output.in(columns);
      return k -> column[first + k] / born(columns, first + k);
    }

    /**
     * Near collinear fermions the neighbours' own estimates are far too large, as their scatter
     * shows.
     */
    double error() {
      IntToDoubleFunction left = ratio(Output.VIRT_LEFT);
      IntToDoubleFunction right = ratio(Output.VIRT_RIGHT);
      double scatter =
          Stream.of(left, right, ratio(Output.POLE1)).mapToDouble(Stencil::scatter).sum();
      double inherited = Stencil.inherited(k -> Output.ACCURACY.in(columns)[first + k]);
      return Stencil.truncation(left)
          + Stencil.truncation(right)
          + Math.min(inherited, DEVIATIONS * scatter + LAST_BITS);
    }
  }

  private Neighbourhood() {}

  /** Replaces the results of the doubtful points whose neighbours give more accurate ones. */
  static void improve(double[][] momenta, double[][] results, UnaryOperator<double[][]> loop) {
    for (double step : Stencil.STEPS) {
      int[] open =
          Arrays.stream(Rescue.due(results))
              .filter(point -> Double.isFinite(born(results, point)))
              .toArray();
      for (int from = 0; from < open.length; from += POINTS_IN_A_RUN) {
        int[] points =
            Arrays.copyOfRange(open, from, Math.min(open.length, from + POINTS_IN_A_RUN));
        double[][] near = loop.apply(neighbours(momenta, points, step));
        for (int i = 0; i < points.length; i++) {
          interpolate(results, points[i], new Neighbours(near, i * Stencil.SIZE));
        }
      }
    }
  }

  /** The loop program fits the energies and the beams to the outgoing three-momenta. */
  private static double[][] neighbours(double[][] momenta, int[] points, double step) {
    double[][] near = new double[momenta.length][points.length * Stencil.SIZE];
    for (int number = 0; number < momenta.length; number++) {
      // Any direction without a symmetry will do.
      double direction = number < FIRST_OUTGOING ? 0 : StrictMath.sin(number * number);
      for (int i = 0; i < points.length; i++) {
        double energy = momenta[number - number % 4][points[i]];
        for (int k = 0; k < Stencil.SIZE; k++) {
          near[number][i * Stencil.SIZE + k] =
              momenta[number][points[i]] + Stencil.offset(k) * step * energy * direction;
        }
      }
    }
    return near;
  }

  private static void interpolate(double[][] results, int point, Neighbours near) {
    double[] accuracy = Output.ACCURACY.in(results);
    double error = near.error();
    if (Double.isFinite(error) && !(accuracy[point] <= error)) {
      accuracy[point] = error;
      for (Output output : Output.CORRECTIONS) {
        output.in(results)[point] = born(results, point) * Stencil.value(near.ratio(output));
      }
    }
  }

  private static double born(double[][] results, int point) {
    return Output.BORN_LEFT.in(results)[point] + Output.BORN_RIGHT.in(results)[point];
  }
}
