package org.ee4f.internal.loops.tensor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;

/** A weight times the coefficients of some moments. */
record Weighted(Complex weight, Map<Moment, Complex> values) {
  static Weighted of(Complex weight, List<Moment> moments, Coefficients source) {
    Map<Moment, Complex> values = new LinkedHashMap<>();
    moments.forEach(moment -> values.put(moment, source.get(moment)));
    return new Weighted(weight, values);
  }

  /** Takes the next value for each of the moments, with the weight 1. */
  static Weighted read(List<Moment> moments, Cursor source) {
    return of(Complex.ONE, moments, Coefficients.read(moments, source));
  }

  /** Returns the same for another numbering, in which line j is called {@code names[j]}. */
  Weighted renamed(int[] names) {
    Map<Moment, Complex> renamed = new LinkedHashMap<>();
    values.forEach((moment, value) -> renamed.put(moment.renamed(names), value));
    return new Weighted(weight, renamed);
  }

  /** Adds some to the coefficients, with one sum for each moment. */
  static Coefficients addAll(List<Weighted> terms, Coefficients coefficients) {
    Map<Moment, ProductSum> sums = new LinkedHashMap<>();
    for (Weighted term : terms) {
      term.values.forEach(
          (moment, value) ->
              sums.computeIfAbsent(moment, x -> new ProductSum(coefficients.get(x)))
                  .add(1, term.weight, value));
    }
    sums.forEach((moment, sum) -> coefficients.set(moment, sum.value()));
    return coefficients;
  }
}
