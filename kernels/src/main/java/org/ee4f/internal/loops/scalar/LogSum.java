package org.ee4f.internal.loops.scalar;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A function N(x) = constant + power · ln x + Σ weight · ln(1 + slope · x) for x > 0.
 *
 * @param error the rounding error of the slopes beyond the usual, in units of the roundoff
 */
record LogSum(SizedSum constant, int power, List<Term> terms, Real error) {
  /** One of the terms weight · ln(1 + slope · x). */
  record Term(int weight, Logged slope) {}

  /** Returns ln(constant + linear · x). */
  static LogSum linear(Logged constant, Logged linear) {
    return new LogSum(
        SizedSum.of(constant.log()), 0, List.of(new Term(1, linear.over(constant))), Real.ZERO);
  }

  /** Returns ln(m_i² + Y_ij x + m_j² x²). Line j is massive only if line i is. */
  static LogSum quadratic(ScalarLoop loop, int i, int j) {
    if (loop.isMassless(i)) {
      return new LogSum(SizedSum.of(loop.loggedCayley(i, j).log()), 1, List.of(), Real.ZERO);
    }
    if (loop.isMassless(j)) {
      return linear(loop.loggedMass2(i), loop.loggedCayley(i, j));
    }
    Factors factors = Factors.of(loop, i, j);
    List<Term> terms = List.of(new Term(1, factors.larger()), new Term(1, factors.smaller()));
    return new LogSum(SizedSum.of(loop.loggedMass2(i).log()), 0, terms, factors.error());
  }

  LogSum plus(Complex term) {
    return new LogSum(constant.plus(term), power, terms, error);
  }

  LogSum minus(LogSum other) {
    Stream<Term> negated = other.terms.stream().map(term -> new Term(-term.weight, term.slope));
    return new LogSum(
        constant.minus(other.constant),
        power - other.power,
        Stream.concat(terms.stream(), negated).toList(),
        error.plus(other.error));
  }

  /**
   * Returns ∫₀^∞ dx N(x)/(x + z), less a divergent part that does not depend on z. It vanishes at z
   * = 0 if N(0) does. For z < 0 the logarithm of z tells on which side the pole is passed.
   */
  SizedSum primitive(Logged z) {
    SizedSum sum = constant.plus(z.log().times(0.5 * power)).times(z.log().negate());
    for (Term term : terms) {
      sum = sum.plus(Dilogarithm.shifted(z, term.slope).times(term.weight));
    }
    return sum.withError(error);
  }
}
