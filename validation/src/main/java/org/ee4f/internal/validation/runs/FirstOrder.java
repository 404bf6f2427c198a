package org.ee4f.internal.validation.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.run.Estimate;
import org.ee4f.run.Run;

/**
 * Scales α(0) by x. If the O(α) term of the matched result is that of {@code nlo}, their difference
 * is b x² + c x³ in every bin.
 */
final class FirstOrder {
  private static final double[] SCALES = {1, 0.5, 0.25, 0.125};

  private static final int POWERS = 2;

  private final List<Distributions> matched = new ArrayList<>();
  private final List<Distributions> fixed = new ArrayList<>();

  private FirstOrder(Run run) {
    for (double scale : SCALES) {
      // The width stays, and there is no QCD factor.
      Run scaled =
          run.set("set.alpha0", scale * PhysicalInputs.PAPER.alpha0())
              .set("set.gw", Parameters.PAPER.get(Input.GW))
              .set("set.alphas", 0)
              .set("seed", 1 + fixed.size());
      matched.add(Distributions.of(scaled.set("order", "matched")));
      fixed.add(Distributions.of(scaled.set("order", "nlo")));
    }
  }

  /** The figures are Σ |matched − nlo| at each x, in % of Σ nlo at x = 1. */
  static List<Agreement> check(Run run) {
    FirstOrder runs = new FirstOrder(run);
    return runs.fixed.get(0).byName().keySet().stream().map(runs::row).toList();
  }

  private Agreement row(String name) {
    int[] bins = fixed.get(0).filled(name);
    StringBuilder figures = new StringBuilder();
    for (int i = 0; i < SCALES.length; i++) {
      figures.append(String.format(Locale.ROOT, " %7.3f", 100 * size(name, bins, i)));
    }
    double chi2 = Arrays.stream(bins).mapToDouble(bin -> chi2(name, bin)).sum();
    return new Agreement(name, figures.toString(), chi2, bins.length * (SCALES.length - POWERS));
  }

  /** Counts each bin with the sign that it has at x = 1, so that noise cancels. */
  private double size(String name, int[] bins, int scale) {
    double sum = 0;
    double whole = 0;
    for (int bin : bins) {
      sum += Math.signum(difference(0, name, bin).value()) * difference(scale, name, bin).value();
      whole += fixed.get(0).get(name).get(bin).value();
    }
    return sum / whole;
  }

  private Estimate difference(int scale, String name, int bin) {
    return matched.get(scale).minus(fixed.get(scale), name, bin);
  }

  private double chi2(String name, int bin) {
    double[] pulls = new double[SCALES.length];
    double[][] powers = new double[SCALES.length][];
    for (int i = 0; i < SCALES.length; i++) {
      Estimate difference = difference(i, name, bin);
      double square = SCALES[i] * SCALES[i] / difference.error();
      pulls[i] = difference.value() / difference.error();
      powers[i] = new double[] {square, square * SCALES[i]};
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
    fit.setNoIntercept(true);
    fit.newSampleData(pulls, powers);
    return fit.calculateResidualSumOfSquares();
  }
}
