package org.ee4f.internal.physics.flows;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.ee4f.internal.physics.parts.LoopModel;
import org.ee4f.internal.physics.parts.LoopTerms;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The flow of the normal equations that fit a {@link LoopModel}, after the loop's {@link Totals}.
 */
public final class FittingFlow {
  /** Damps the combinations that the points hardly determine; it is divided by their number. */
  private static final double RIDGE = 0.1;

  private static final String PRODUCTS = "products";
  private static final String WITH_LOOP = "products with the loop";

  private FittingFlow() {}

  static FlowBuilder of(LoopTerms.Sample sample) {
    FlowBuilder builder = Totals.begin(sample.loop());
    List<Real> basis = sample.basis();
    for (int i = 0; i < basis.size(); i++) {
      for (Real other : basis.subList(0, i + 1)) {
        builder.sumOfProducts(PRODUCTS, basis.get(i), other);
      }
    }
    Real loop = sample.loop().weight();
    basis.forEach(function -> builder.sumOfProducts(WITH_LOOP, function, loop));
    return builder;
  }

  /** The position of Σ f_i f_j for j ≤ i. */
  private static int position(int i, int j) {
    return i * (i + 1) / 2 + j;
  }

  /** Returns the coefficients with the least variance on some points, or zeros if a sum failed. */
  public static double[] coefficients(Flow flow, double[] all, long points) {
    double[] sums = flow.tally(PRODUCTS, all);
    double[] right = flow.tally(WITH_LOOP, all);
    int size = right.length;
    if (!Arrays.stream(all).allMatch(Double::isFinite)) {
      return new double[size];
    }
    double[] scales = new double[size];
    Arrays.setAll(scales, i -> sums[position(i, i)] > 0 ? 1 / Math.sqrt(sums[position(i, i)]) : 0);
    double[][] matrix = new double[size][size];

    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = sums[position(i, j)] * scales[i] * scales[j];
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] = 1 + RIDGE / (double) points;
      right[i] *= scales[i];
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .ebeMultiply(new ArrayRealVector(scales, false))
        .toArray();
  }
}
