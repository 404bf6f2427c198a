package org.ee4f.internal.loops.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * A power series Σ c_k y^k with real coefficients, cut off for each precision.
 *
 * @param coefficient gives c_k
 */
public record Series(IntFunction<Real> coefficient, int doubleTerms, int doubleDoubleTerms) {
  /** Returns Σ y^k/(2k+3), with which atanh s = s + s³·Σ at y = s². */
  public static Series atanhRest(int doubleTerms, int doubleDoubleTerms) {
    return new Series(k -> Real.ratio(1, 2L * k + 3), doubleTerms, doubleDoubleTerms);
  }

  /** Returns the sum at a real argument. */
  public Real at(Real y) {
    return Real.byPrecision(estrin(y, doubleTerms), estrin(y, doubleDoubleTerms));
  }

  /** Returns the sum at a complex argument. */
  public Complex at(Complex y) {
    if (y.im().isZero()) {
      return Complex.of(at(y.re()));
    }
    Complex narrow = remainder(y, doubleTerms);
    Complex wide = remainder(y, doubleDoubleTerms);
    return new Complex(
        Real.byPrecision(narrow.re(), wide.re()), Real.byPrecision(narrow.im(), wide.im()));
  }

  /** Joins neighbouring terms in pairs, so that the chain of dependent operations is short. */
  private Real estrin(Real y, int terms) {
    List<Real> sums = IntStream.range(0, terms).mapToObj(coefficient).toList();
    for (Real power = y; sums.size() > 1; power = power.square()) {
      List<Real> joined = new ArrayList<>();
      for (int i = 0; i < sums.size(); i += 2) {
        Real next = i + 1 < sums.size() ? sums.get(i + 1) : Real.ZERO;
        joined.add(sums.get(i).plus(next.times(power)));
      }
      sums = joined;
    }
    return sums.get(0);
  }

  /** Reduces with y² = 2 Re y · y − |y|², which takes two real operations for each term. */
  private Complex remainder(Complex y, int terms) {
    Real trace = y.re().plus(y.re());
    Real norm = y.abs2();
    Real linear = Real.ZERO;
    Real constant = Real.ZERO;
    for (int k = terms - 1; k >= 0; k--) {
      Real next = constant.plus(trace.times(linear));
      constant = coefficient.apply(k).minus(norm.times(linear));
      linear = next;
    }
    return y.times(linear).plus(constant);
  }
}
