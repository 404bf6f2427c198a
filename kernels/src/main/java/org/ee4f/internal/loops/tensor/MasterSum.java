package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Dot;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Σ c_i I_i over master integrals, one of which is the number 1. The same coefficients give the IR
 * poles, and Σ |c_i I_i|² shows how many digits cancel between the masters. Terms are summed as
 * they come, so that they do not fill the workspace.
 */
public final class MasterSum {
  /**
   * Large terms cancel only much later. In one long sum, each term between would round at their
   * size.
   */
  private static final int TERMS_IN_A_PARTIAL_SUM = 24;

  /** An integral's error may be twice its magnitude. */
  private static final double VARIANCE_OF_INTEGRALS = 4;

  private final List<Complex> coefficients = new ArrayList<>();
  private final List<Laurent> integrals = new ArrayList<>();
  private final ProductSum pole1 = new ProductSum();
  private final ProductSum pole2 = new ProductSum();
  private final ProductSum hidden = new ProductSum();
  private final Squares squares = new Squares();
  private final List<Complex> partialSums = new ArrayList<>();

  MasterSum() {}

  void add(Complex coefficient, Laurent integral) {
    if (coefficients.size() % TERMS_IN_A_PARTIAL_SUM == 0) {
      partialSums.add(Complex.ZERO);
    }
    coefficients.add(coefficient);
    integrals.add(integral);
    int last = partialSums.size() - 1;
    partialSums.set(last, Dot.plusTerm(partialSums.get(last), coefficient, integral.finite()));
    pole1.add(1, coefficient, integral.pole1());
    pole2.add(1, coefficient, integral.pole2());
    squares.addProduct(coefficient, integral.magnitude());
  }

  /**
   * Adds the squared size of terms that went into the coefficients and may have cancelled there.
   */
  void addVariance(Real variance) {
    hidden.add(1, Complex.of(variance));
  }

  public List<Complex> coefficients() {
    return List.copyOf(coefficients);
  }

  public List<Laurent> integrals() {
    return List.copyOf(integrals);
  }

  /** Returns the sum, with the magnitude that its rounding error is proportional to. */
  public Laurent value() {
    Real magnitude = squares.value().times(VARIANCE_OF_INTEGRALS).plus(hidden.value().re()).sqrt();
    return new Laurent(
        new Complex(total(Complex::re), total(Complex::im)),
        pole1.value(),
        pole2.value(),
        magnitude);
  }

  private Real total(Function<Complex, Real> part) {
    List<Real> parts = partialSums.stream().map(part).toList();
    return Routine.callExtended(
            "total", all -> List.of(all.stream().reduce(Real.ZERO, Real::plus)), parts)
        .get(0);
  }
}
