package org.ee4f.internal.validation.methods;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ee4f.internal.diagrams.algebra.Moment;

/**
 * The second way round small Gram determinants, from section 2.4 of hep-ph/0505042, for IR-finite
 * loops up to rank 3. One coefficient, M³ with three metric tensors, has a logarithmic integrand
 * and is integrated numerically. All others follow from it and from the pinches with W = Y⁻¹ alone:
 *
 * <pre>M^k_jP = Σ_i W_ji [2 (D + 2k + |P| + 1 − N) M^{k+1}_P − 2 n_i M^{k+1}_{P−i} − M^k_P(i)]
 * </pre>
 *
 * <p>Y is in units of μ², and its entries should be at most about 1.
 */
final class NumericalLoop {
  /** finite + pole/ε_UV. */
  record Value(Complex finite, Complex pole) {
    static final Value ZERO = new Value(Complex.ZERO, Complex.ZERO);

    Value plus(Complex factor, Value other) {
      return new Value(
          finite.add(factor.multiply(other.finite)), pole.add(factor.multiply(other.pole)));
    }

    Value plus(double factor, Value other) {
      return plus(new Complex(factor), other);
    }
  }

  static final Moment INTEGRATED = Moment.SCALAR.withMetrics(3);

  private static final double TOLERANCE = 1e-15;

  private final FieldMatrix<Complex> cayley;
  private final int lines;
  private final Map<Moment, Value> moments = new HashMap<>();
  private final Map<Integer, NumericalLoop> pinches = new HashMap<>();

  NumericalLoop(FieldMatrix<Complex> cayley) {
    this.cayley = cayley;
    this.lines = cayley.getRowDimension();
  }

  Value moment(Moment moment) {
    Value value = moments.get(moment);
    if (value == null) {
      boolean top = lines == 2 || moment.metrics() == INTEGRATED.metrics();
      value = top ? integrate(moment) : moment.lines().isEmpty() ? sumRule(moment) : solve(moment);
      moments.put(moment, value);
    }
    return value;
  }

  private Value sumRule(Moment moment) {
    Value sum = Value.ZERO;
    for (int j = 0; j < lines; j++) {
      sum = sum.plus(1, moment(moment.with(j)));
    }
    return sum;
  }

  private Value solve(Moment moment) {
    int j = moment.lines().get(0);
    Moment rest = moment.without(j);
    Moment higher = rest.withMetrics(rest.metrics() + 1);
    Value own = moment(higher);
    // D = 4 − 2ε meets the pole.
    Value common =
        Value.ZERO
            .plus(2 * (5 + 2 * rest.metrics() + rest.lines().size() - lines), own)
            .plus(-4, new Value(own.pole(), Complex.ZERO));
    Value sum = Value.ZERO;
    for (int i = 0; i < lines; i++) {
      int power = Collections.frequency(rest.lines(), i);
      Value row =
          power > 0
              ? common.plus(-2 * power, moment(higher.without(i)))
              : common.plus(-1, pinched(i, rest));
      sum = sum.plus(Matrices.inverseEntry(cayley, j, i), row);
    }
    return sum;
  }

  private Value pinched(int line, Moment moment) {
    NumericalLoop pinch =
        pinches.computeIfAbsent(line, i -> new NumericalLoop(Matrices.without(cayley, i, i)));
    return pinch.moment(
        moment.renamed(IntStream.range(0, lines).map(j -> j > line ? j - 1 : j).toArray()));
  }

  /** M^k_P = ∫ x^P Δⁿ (1/ε + H_n − ln Δ)/(2^k n!), with n = k + 2 − N and Δ = xYx/2. */
  private Value integrate(Moment moment) {
    int n = moment.metrics() + 2 - lines;
    double harmonic = IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i).sum();
    Complex plain = overSimplex(moment, delta -> power(delta, n));
    Complex logarithmic = overSimplex(moment, delta -> power(delta, n).multiply(log(delta)));
    double factor = 1.0 / (CombinatoricsUtils.factorial(n) << moment.metrics());
    return new Value(
        plain.multiply(harmonic).subtract(logarithmic).multiply(factor), plain.multiply(factor));
  }

  private Complex overSimplex(Moment moment, Function<Complex, Complex> integrand) {
    if (lines == 2) {
      return Quadrature.integrate(
          t -> {
            double[] x = {1 - t, t};
            double monomial =
                moment.lines().stream().mapToDouble(j -> x[j]).reduce(1, (a, b) -> a * b);
            return integrand.apply(delta(x)).multiply(monomial);
          },
          TOLERANCE / 10);
    }
    return Quadrature.integrate(
        u -> Quadrature.integrate(v -> slice(u, v, integrand), TOLERANCE), TOLERANCE);
  }

  /** Returns the integrand of a triangle, or that of a box along its light-like leg. */
  private Complex slice(double u, double v, Function<Complex, Complex> integrand) {
    if (lines == 3) {
      return integrand.apply(delta(new double[] {1 - u, u * (1 - v), u * v})).multiply(u);
    }
    Complex start = delta(new double[] {1 - u, 0, u * (1 - v), u * v});
    Complex end = delta(new double[] {0, 1 - u, u * (1 - v), u * v});
    return mean(integrand, start, end).multiply(u * (1 - u));
  }

  /** Returns the mean of Δ or of Δ ln Δ along a straight line. */
  private static Complex mean(Function<Complex, Complex> integrand, Complex start, Complex end) {
    Complex step = end.subtract(start);
    if (step.abs() <= 0.25 * start.abs()) {
      return Quadrature.once(t -> integrand.apply(start.add(step.multiply(t))), 0, 1);
    }
    boolean logarithmic = integrand.apply(Complex.ONE).abs() == 0;
    Function<Complex, Complex> primitive =
        delta ->
            integrand
                .apply(delta)
                .subtract(delta.multiply(logarithmic ? 0.5 : 0))
                .multiply(delta)
                .divide(2);
    return primitive.apply(end).subtract(primitive.apply(start)).divide(step);
  }

  private Complex delta(double[] x) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < lines; i++) {
      for (int j = 0; j < lines; j++) {
        re += x[i] * x[j] * cayley.getEntry(i, j).getReal();
        im += x[i] * x[j] * cayley.getEntry(i, j).getImaginary();
      }
    }
    return new Complex(re / 2, im / 2);
  }

  private static Complex power(Complex base, int n) {
    return n == 0 ? Complex.ONE : base.multiply(power(base, n - 1));
  }

  /** Returns ln(Δ − i0), and 0 for Δ = 0, where it is multiplied by Δ or has no weight. */
  private static Complex log(Complex delta) {
    double size = delta.abs();
    double phase = Math.atan2(-Math.abs(delta.getImaginary()), delta.getReal());
    return size == 0 ? Complex.ZERO : new Complex(Math.log(size), phase);
  }
}
