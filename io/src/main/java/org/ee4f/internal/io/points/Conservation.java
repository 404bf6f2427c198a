package org.ee4f.internal.io.points;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Moves a nearly exact point onto the light cone and makes it conserve momentum.
 *
 * <p>The beams keep their energies and directions. The final state gets E = |k| and the change that
 * minimises Σ δk_j²/|k_j| over all spatial components, which is δk_j = |k_j| (λ_j + λ₀ k_j/E) with
 * four multipliers λ. Each component so changes by a tiny fraction of itself, and parallel momenta
 * by the same fraction: soft, forward and collinear particles keep their small invariants.
 */
final class Conservation {
  private static final int MAX_STEPS = 12;
  private static final double CONVERGED = 2 * Math.ulp(1.0);

  /** A boost by γ magnifies rounding by γ². Past this relative change the digits were too few. */
  private static final double MAX_CHANGE = 1e-3;

  private Conservation() {}

  static void restore(double[] p) {
    for (int beam = 0; beam < 2; beam++) {
      double length = FourVectors.length(p, beam);
      for (int j = 1; j < 4; j++) {
        p[4 * beam + j] = p[4 * beam + j] / length * p[4 * beam];
      }
    }
    for (int i = 2; i < p.length / 4; i++) {
      p[4 * i] = FourVectors.length(p, i);
    }
    DecompositionSolver solver = jacobian(p);
    double[] missing = new double[4];
    for (int step = 0; step < MAX_STEPS; step++) {
      double largest = 0;
      for (int mu = 0; mu < 4; mu++) {
        missing[mu] = FourVectors.missing(p, mu);
        largest = Math.max(largest, Math.abs(missing[mu]));
      }
      if (largest <= CONVERGED * (p[0] + p[4])) {
        return;
      }
      if (!solver.isNonSingular()
          || !(move(p, solver.solve(new ArrayRealVector(missing)).toArray()) <= MAX_CHANGE)) {
        break;
      }
    }
    throw new IllegalArgumentException(
        "momentum is not conserved, and no small change mends that: in a strongly boosted frame"
            + " more digits are needed");
  }

  /** The derivative of the final state's momentum by λ. */
  private static DecompositionSolver jacobian(double[] p) {
    double[][] matrix = new double[4][4];
    for (int at = 8; at < p.length; at += 4) {
      for (int j = 1; j < 4; j++) {
        double weight = Math.abs(p[at + j]);
        double direction = p[at + j] / p[at];
        matrix[0][0] += weight * direction * direction;
        matrix[0][j] += weight * direction;
        matrix[j][0] += weight * direction;
        matrix[j][j] += weight;
      }
    }
    for (int j = 1; j < 4; j++) {
      // In a planar event nothing moves along this axis, whatever its multiplier is.
      if (matrix[j][j] == 0) {
        matrix[j][j] = 1;
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL)
        .getSolver();
  }

  /** Takes one step; returns the largest change of a component in units of its energy. */
  private static double move(double[] p, double[] lambda) {
    double largest = 0;
    for (int i = 2; i < p.length / 4; i++) {
      double energy = p[4 * i];
      for (int j = 1; j < 4; j++) {
        double k = p[4 * i + j];
        double change = Math.abs(k) * (lambda[j] + lambda[0] * k / energy);
        p[4 * i + j] += change;
        largest = Math.max(largest, Math.abs(change) / energy);
      }
      p[4 * i] = FourVectors.length(p, i);
    }
    return largest;
  }
}
