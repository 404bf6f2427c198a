package org.ee4f.internal.loops.tensor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;

/**
 * The rule for pentagons and hexagons up to rank 3, with W = Y⁻¹ and no inverse Gram determinant.
 *
 * <p>In four dimensions their momenta span the metric tensor, so the coefficients of a tensor are
 * not unique. That freedom removes the loop's own higher-dimensional integrals: the moments here
 * are not the true ones, but each rank adds up to the true tensor. With b_i = Σ_j W_ij,
 *
 * <pre>
 * M = −Σ_i b_i M(i),     U_P = Σ_i b_i M¹_P(i),     V_lP = Σ_i W_li M¹_P(i),
 * M_jP = −Σ_i W_ji M_P(i) + 2 Σ_{l∈P} (W_jl U_{P−l} − b_j V_{l,P−l}).</pre>
 *
 * <p>A metric tensor that holds the first index has −U, one of the other two has −V, and the result
 * is averaged over which index is first. For a hexagon Σ_j b_j p_j and Σ_j b_j vanish, and with
 * them the terms in U and b_j.
 *
 * <p>The scalar rule is that of Melrose, Nuovo Cim. 40A (1965) 181. Tensors without a Gram
 * determinant: Denner and Dittmaier, hep-ph/0212259, and section 6 of hep-ph/0509141.
 */
final class CayleyReduction {
  private final Step step;
  private final CayleyInverse inverse;
  private final Real tensorGain;
  private final Real scalarGain;
  private final int lines;
  private final Map<Moment, Complex> loaded = new HashMap<>();

  /** Σ W_jl a_jlP and Σ b_j a_jP, which the terms in U and V of a pentagon need. */
  private final Coefficients traces = new Coefficients();

  private final Coefficients alongRowSums = new Coefficients();
  private Real squares = Real.ZERO;

  /** Takes what {@link #matrices} returns. */
  CayleyReduction(Step step, Cursor matrices) {
    this.step = step;
    lines = step.shape().lines();
    inverse = CayleyInverse.read(lines, matrices);
    tensorGain = matrices.real();
    scalarGain = matrices.real();
  }

  static List<Real> matrices(TensorLoop loop) {
    List<Real> matrices = loop.cayleyInverse().parts();
    matrices.addAll(List.of(loop.gains().ofTensors(), loop.gains().ofScalars()));
    return matrices;
  }

  Step.Rest reduce() {
    for (int degree = step.shape().rank(); degree >= 0; degree--) {
      switch (degree) {
        case 0 -> removeScalar();
        case 1 -> removeParameter(Moment.SCALAR);
        default -> removeTensor(degree);
      }
    }
    return new Step.Rest(
        List.of(),
        Complex.ZERO,
        squares.times(tensorGain).plus(step.own().get(Moment.SCALAR).abs2().times(scalarGain)));
  }

  private void removeScalar() {
    Complex scalar = step.own().get(Moment.SCALAR);
    for (int i = 0; i < lines; i++) {
      step.pinches().get(i).addProduct(Moment.SCALAR, inverse.rowSum(i).negate(), scalar);
    }
  }

  /** Goes row by row, and is done with each as early as it can, so that few numbers are alive. */
  private void removeTensor(int degree) {
    for (Moment row : Coefficients.ofLength(lines, degree - 2)) {
      for (int line = 0; line < lines; line++) {
        if (row.with(line).lines().lastIndexOf(line) == degree - 2) {
          removeParameter(row.with(line));
        }
      }
      if (lines == 5) {
        addMetricTerms(row);
      }
    }
    if (degree == 3) {
      removeMetricOfLaterIndices();
    }
  }

  /** The sums for all pinches advance together, so that they do not wait for each other. */
  private void removeParameter(Moment p) {
    for (int j = 0; j < lines; j++) {
      Complex a = coefficient(p.with(j));
      for (int i = 0; i < lines; i++) {
        if (!p.lines().contains(i)) {
          step.pinches().get(i).addProduct(p, inverse.entry(j, i).negate(), a);
        }
      }
      alongRowSums.addProduct(p, inverse.rowSum(j), a);
    }
  }

  private void addMetricTerms(Moment p) {
    int degree = p.lines().size() + 2;
    Moment metric = p.withMetrics(1);
    Complex ofU =
        traces.get(p).times(2 * (degree - 1)).minus(coefficient(metric).over(degree / 2.0));
    addToPinches(metric, inverse::rowSum, ofU);
    for (int l = 0; l < lines; l++) {
      int row = l;
      Complex ofV = alongRowSums.get(p.with(l)).times(-2 * (degree - 1));
      addToPinches(metric, i -> inverse.entry(row, i), ofV);
    }
  }

  private void removeMetricOfLaterIndices() {
    Moment metric = Moment.SCALAR.withMetrics(1);
    for (int l = 0; l < lines; l++) {
      int row = l;
      addToPinches(metric, i -> inverse.entry(row, i), coefficient(metric.with(l)).over(-3));
    }
  }

  private void addToPinches(Moment moment, IntFunction<Complex> factors, Complex value) {
    for (int i = 0; i < lines; i++) {
      if (!moment.lines().contains(i)) {
        step.pinches().get(i).addProduct(moment, factors.apply(i), value);
      }
    }
  }

  /** Returns a coefficient. At its first use it also enters the sums that have it only once. */
  private Complex coefficient(Moment moment) {
    Complex known = loaded.get(moment);
    if (known != null) {
      return known;
    }
    Complex a = step.own().get(moment);
    loaded.put(moment, a);
    squares = Squares.plus(squares, a);
    for (int j : moment.distinctLines()) {
      for (int l : moment.without(j).distinctLines()) {
        if (j <= l) {
          traces.addProduct(
              moment.without(j).without(l), inverse.entry(j, l), j < l ? a.plus(a) : a);
        }
      }
    }
    return a;
  }
}
