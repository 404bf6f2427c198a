package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;

/**
 * The rule for bubbles, triangles and boxes.
 *
 * <p>It is the reduction of Passarino and Veltman, Nucl. Phys. B160 (1979) 151, written for
 * moments.
 */
final class PassarinoVeltman {
  /** Metric moments have at most one Feynman parameter, so they need two rows of Y. */
  private static final int ROWS = 2;

  private final Step step;
  private final List<Complex> cayley;
  private final Cursor matrices;
  private Real regularSquares = Real.ZERO;
  private Real singularSquares = Real.ZERO;
  private Real metricSquares = Real.ZERO;
  private final int lines;
  private final Coefficients own;
  private Complex rational = Complex.ZERO;

  /** Takes what {@link #matrices} returns. */
  PassarinoVeltman(Step step, Cursor matrices) {
    this.step = step;
    this.matrices = matrices;
    this.lines = step.shape().lines();
    this.own = step.own();
    this.cayley = matrices.complexes(ROWS * lines);
  }

  /** Returns two rows of Y, and for more than two lines H and x̄. */
  static List<Real> matrices(TensorLoop loop) {
    List<Real> matrices = new ArrayList<>();
    for (int at = 0; at < ROWS * loop.size(); at++) {
      matrices.addAll(Complex.parts(List.of(loop.cayley(at / loop.size(), at % loop.size()))));
    }
    if (loop.size() > 2) {
      matrices.addAll(loop.gramInverse().parts());
      matrices.addAll(loop.centre().parts());
    }
    return matrices;
  }

  private Complex cayley(int row, int j) {
    return cayley.get(row * lines + j);
  }

  Step.Rest reduce() {
    if (lines == 2) {
      return reduceBubble();
    }
    GramInverse gram = GramInverse.read(lines, matrices);
    Centre centre = Centre.read(lines, matrices);
    for (int length = step.shape().rank() - 1; length >= 0; length--) {
      List<Moment> rests = Coefficients.ofLength(lines, length);
      if (length <= step.shape().metricRank()) {
        rests.forEach(this::removeMetric);
      }
      rests.forEach(p -> removeParameter(p, gram, centre));
    }
    Real variance =
        regularSquares
            .times(centre.regularGain())
            .plus(singularSquares.times(centre.singularGain()))
            .plus(
                metricSquares
                    .times(Squares.of(cayley.subList(0, lines)))
                    .times(centre.scalarSquare()));
    return new Step.Rest(List.of(own.get(Moment.SCALAR)), rational, variance);
  }

  /** The masters are the moments of 1, x₁ and x₁², and x₀ = 1 − x₁. */
  private Step.Rest reduceBubble() {
    if (step.shape().metricRank() == 0) {
      removeMetric(Moment.SCALAR);
    }
    Moment first = Moment.SCALAR.with(0);
    Moment second = Moment.SCALAR.with(1);
    Complex a00 = own.get(first.with(0));
    Complex a01 = own.get(first.with(1));
    List<Complex> masters =
        List.of(
            own.get(Moment.SCALAR).plus(own.get(first)).plus(a00),
            own.get(second).minus(own.get(first)).plus(a01.minus(a00).times(2)),
            own.get(second.with(1)).plus(a00).minus(a01.times(2)));
    return new Step.Rest(masters, rational, Real.ZERO);
  }

  /**
   * 2 (n − 2ε) M¹_P = Σ_j Y_ij M_jP + M_P(i), with n = 5 + |P| − N and a line i that is not in P.
   * The ε meets the UV pole, and M¹ has no IR pole.
   */
  private void removeMetric(Moment p) {
    Complex a = own.get(p.withMetrics(1)).over(2 * (5 + p.lines().size() - lines));
    int row = p.lines().contains(0) ? 1 : 0;
    step.pinches().get(row).addProduct(p, Complex.ONE, a);
    metricSquares = Squares.plus(metricSquares, a);
    for (int j = 0; j < lines; j++) {
      own.addProduct(p.with(j), cayley(row, j), a.over(p.with(j).orderings()));
    }
    IntFunction<Complex> entries = k -> cayley(k / 2, (k + 1) / 2);
    Complex pole = ultravioletPole(p.withMetrics(1), lines, entries);
    rational = rational.plusProduct(pole.times(4), a);
  }

  /**
   * M_jP = x̄_j M_P − Σ_i H_ji (M_P(i) + 2 n_i M¹_{P−i}). The x̄_j add up to 1 and the H_ji to 0,
   * so only differences from the coefficient of line 0 meet them.
   */
  private void removeParameter(Moment p, GramInverse gram, Centre centre) {
    Complex first = own.get(p.with(0));
    List<Complex> differences = new ArrayList<>(List.of(Complex.ZERO));
    Complex singular = Complex.ZERO;
    Complex lower = own.get(p).plus(first);
    regularSquares = Squares.plus(regularSquares, first);
    for (int j = 1; j < lines; j++) {
      Complex difference = own.get(p.with(j)).minus(first);
      differences.add(difference);
      singular = singular.plusProduct(Complex.of(gram.direction().get(j)), difference);
      lower = lower.plusProduct(centre.regular().get(j), difference);
      regularSquares = Squares.plus(regularSquares, difference);
    }
    singularSquares = Squares.plus(singularSquares, singular);
    own.set(p, lower.plusProduct(centre.shift(), singular));
    for (int i = 0; i < lines; i++) {
      boolean isInP = p.lines().contains(i);
      Complex sum = isInP ? Complex.ZERO : step.pinches().get(i).get(p);
      for (int j = 1; j < lines; j++) {
        sum = sum.plusProduct(Complex.of(gram.regular(i, j).negate()), differences.get(j));
      }
      sum = sum.plusProduct(Complex.of(gram.column().get(i).negate()), singular);
      if (isInP) {
        own.addProduct(p.without(i).withMetrics(1), Complex.of(2 * p.lines().size()), sum);
      } else {
        step.pinches().get(i).set(p, sum);
      }
    }
  }

  /**
   * Returns the coefficient of 1/ε_UV in one ordering of a moment.
   *
   * @param cayley gives Y₀₀, Y₀₁ and Y₁₁
   */
  static Complex ultravioletPole(Moment moment, int lines, IntFunction<Complex> cayley) {
    if (!moment.diverges(lines)) {
      return Complex.ZERO;
    }
    if (lines == 1) {
      return cayley.apply(0).over(2);
    }
    if (lines == 2 && moment.metrics() == 1) {
      return cayley.apply(0).plus(cayley.apply(1)).plus(cayley.apply(2)).over(12);
    }
    // ∫ x^P over the simplex is 1/(orderings · (|P| + 1) ⋯ (|P| + N − 1)); a metric brings 1/2.
    long denominator = (long) moment.orderings() << moment.metrics();
    for (int i = 1; i < lines; i++) {
      denominator *= moment.lines().size() + i;
    }
    return Complex.of(Real.ratio(1, denominator));
  }
}
