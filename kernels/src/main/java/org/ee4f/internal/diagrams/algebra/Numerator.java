package org.ee4f.internal.diagrams.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The numerator of a diagram after loop integration: a sum of spinor products for each moment. A
 * tree has the scalar moment alone.
 *
 * @param regular the part in four dimensions
 * @param evanescent the coefficient of D − 4, for the moments that have a UV pole
 * @param factor what the regular part is still to be multiplied by
 */
public record Numerator(
    Map<Moment, Map<SpinorProduct, Double>> regular,
    Map<Moment, Map<SpinorProduct, Double>> evanescent,
    Optional<Factor> factor) {
  /**
   * A chain with one loop momentum. Neither it nor the rest has the helicities of the amplitude.
   *
   * @param crossed the whole terms in which a metric tensor joins this loop momentum to another
   */
  public record Factor(
      Map<Moment, Map<SpinorProduct, Double>> linear,
      Map<Moment, Map<SpinorProduct, Double>> crossed) {}

  public Numerator(
      Map<Moment, Map<SpinorProduct, Double>> regular,
      Map<Moment, Map<SpinorProduct, Double>> evanescent) {
    this(regular, evanescent, Optional.empty());
  }

  public boolean isZero() {
    return regular.isEmpty() && evanescent.isEmpty();
  }

  /** Returns a power of two near the smallest coefficient, with the sign of the first. */
  public double commonFactor() {
    double[] all =
        (regular.isEmpty() ? evanescent : regular)
            .values().stream().flatMap(sum -> sum.values().stream()).mapToDouble(x -> x).toArray();
    double smallest = Double.MAX_VALUE;
    for (double coefficient : all) {
      smallest = Math.min(smallest, Math.abs(coefficient));
    }
    return Math.copySign(Math.scalb(1.0, Math.getExponent(smallest)), all[0]);
  }

  public Numerator over(double divisor) {
    return new Numerator(
        divided(regular, divisor),
        divided(evanescent, divisor),
        factor.map(x -> new Factor(x.linear, divided(x.crossed, divisor))));
  }

  /** Returns the same without a factor. */
  public Numerator multipliedOut() {
    if (factor.isEmpty()) {
      return this;
    }
    Map<Moment, Map<SpinorProduct, Double>> whole = divided(factor.get().crossed, 1);
    for (Map.Entry<Moment, Map<SpinorProduct, Double>> first : factor.get().linear.entrySet()) {
      int line = first.getKey().lines().get(0);
      regular.forEach(
          (rest, ofRest) ->
              addProducts(
                  whole.computeIfAbsent(rest.with(line), x -> new LinkedHashMap<>()),
                  first.getValue(),
                  ofRest));
    }
    return new Numerator(whole, evanescent);
  }

  private static void addProducts(
      Map<SpinorProduct, Double> sum,
      Map<SpinorProduct, Double> left,
      Map<SpinorProduct, Double> right) {
    left.forEach((a, x) -> right.forEach((b, y) -> sum.merge(a.times(b), x * y, Double::sum)));
  }

  private static Map<Moment, Map<SpinorProduct, Double>> divided(
      Map<Moment, Map<SpinorProduct, Double>> part, double divisor) {
    Map<Moment, Map<SpinorProduct, Double>> result = new LinkedHashMap<>();
    part.forEach(
        (moment, sum) -> {
          Map<SpinorProduct, Double> scaled = new LinkedHashMap<>(sum);
          scaled.replaceAll((product, coefficient) -> coefficient / divisor);
          result.put(moment, scaled);
        });
    return result;
  }
}
