package org.ee4f.internal.amplitudes.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Interpolates a smooth function at a point from its values at ±1, ±2 and ±3 steps from it. */
public final class Stencil {
  /**
   * The relative lengths of a step that are worth trying, in order. The short ones stay clear of a
   * nearby collinear singularity, and the long ones get further from a vanishing determinant.
   */
  public static final List<Double> STEPS = List.of(1e-6, 5e-8, 1e-11, 3e-5, 3e-4, 2e-3);

  /** The number of neighbours. */
  public static final int SIZE = 6;

  /** Weights that are exact to fifth order, and to third. */
  private static final double[] FINE = {0.75, -0.3, 0.05};

  private static final double[] COARSE = {2.0 / 3, -1.0 / 6, 0};

  private static final double[] FINE_SIZES = Arrays.stream(FINE).map(Math::abs).toArray();

  private static final double[] FOURTH_DIFFERENCE = {5, -8, 3};
  private static final double[] FIFTH_DIFFERENCE = {5, -4, 1};

  private Stencil() {}

  /** Returns how many steps away a neighbour lies, with its sign. */
  public static int offset(int neighbour) {
    return (neighbour / 2 + 1) * (neighbour % 2 == 0 ? 1 : -1);
  }

  /** Returns the value in the middle. */
  public static double value(IntToDoubleFunction values) {
    return sum(FINE, values);
  }

  /** Returns a bound on the error of the interpolation itself, from the lower order. */
  public static double truncation(IntToDoubleFunction values) {
    return 4 * Math.abs(value(values) - sum(COARSE, values));
  }

  /** Returns what the errors of the neighbours can add up to. */
  public static double inherited(IntToDoubleFunction errors) {
    return sum(FINE_SIZES, errors);
  }

  /**
   * Returns about one standard deviation of the values' rounding errors, or more where the steps
   * are long. A smooth function has next to no fourth and fifth difference.
   */
  static double scatter(IntToDoubleFunction values) {
    double fourth = sum(FOURTH_DIFFERENCE, values);
    double fifth = sum(FIFTH_DIFFERENCE, k -> Integer.signum(offset(k)) * values.applyAsDouble(k));
    return Math.abs(fourth) / norm(FOURTH_DIFFERENCE) + Math.abs(fifth) / norm(FIFTH_DIFFERENCE);
  }

  private static double norm(double[] weights) {
    return Math.sqrt(sum(weights, k -> weights[k / 2]));
  }

  private static double sum(double[] weights, IntToDoubleFunction values) {
    double sum = 0;
    for (int k = 0; k < SIZE; k++) {
      sum += weights[k / 2] * values.applyAsDouble(k);
    }
    return sum;
  }
}
