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

  private final Flow flow;
  private final int size;

  FittingFlow(LoopTerms.Sample sample) {
    FlowBuilder builder = Totals.begin(sample.loop());
    List<Real> basis = sample.basis();
    size = basis.size();
    for (int i = 0; i < size; i++) {
      for (Real other : basis.subList(0, i + 1)) {
        builder.sumOfProducts(basis.get(i), other);
      }
    }
    Real loop = sample.loop().weight();
    basis.forEach(function -> builder.sumOfProducts(function, loop));
    flow = builder.build("loop fit");
  }

  public Flow flow() {
    return flow;
  }

  /** The position of Σ f_i f_j for j ≤ i. The loop follows the last function. */
  private static int position(int i, int j) {
    return Totals.SLOTS + i * (i + 1) / 2 + j;
  }

  /** Returns the coefficients with the least variance on some points, or zeros if a sum failed. */
  public double[] coefficients(double[] sums, long points) {
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      return new double[size];
    }
    double[] scales = new double[size];
    Arrays.setAll(scales, i -> sums[position(i, i)] > 0 ? 1 / Math.sqrt(sums[position(i, i)]) : 0);
    double[][] matrix = new double[size][size];
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = sums[position(i, j)] * scales[i] * scales[j];
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] = 1 + RIDGE / (double) points;
      right[i] = sums[position(size, i)] * scales[i];
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .ebeMultiply(new ArrayRealVector(scales, false))
        .toArray();
  }
}
