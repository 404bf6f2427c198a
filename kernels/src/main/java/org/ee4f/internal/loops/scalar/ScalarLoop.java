package org.ee4f.internal.loops.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The lines of a loop in one order. With Y_ij = m_i² + m_j² − (p_i − p_j)², the Feynman polynomial
 * is ½ Σ Y_ij x_i x_j, and every Y_ij lies in the lower half-plane or on its edge.
 *
 * @param numbers the squared masses, then the invariants of the pairs 01, 02, 12, 03, 13, 23
 */
record ScalarLoop(int size, List<Complex> numbers) {
  /** In GeV². Logarithms are taken in this unit, near the W mass, so that they stay small. */
  static final double UNIT = 0x1p13;

  static ScalarLoop of(List<Complex> masses2, Real[][] invariants) {
    List<Complex> numbers = new ArrayList<>(masses2);
    for (int j = 1; j < masses2.size(); j++) {
      for (int i = 0; i < j; i++) {
        numbers.add(Complex.of(invariants[i][j]));
      }
    }
    return new ScalarLoop(masses2.size(), numbers);
  }

  /** Returns the loop whose line i is the line order[i] of this one. */
  ScalarLoop reordered(List<Integer> order) {
    List<Complex> reordered = new ArrayList<>(order.stream().map(this::mass2).toList());
    for (int j = 1; j < size; j++) {
      for (int i = 0; i < j; i++) {
        reordered.add(Complex.of(invariant(order.get(i), order.get(j))));
      }
    }
    return new ScalarLoop(size, reordered);
  }

  Complex mass2(int i) {
    return numbers.get(i);
  }

  Real invariant(int i, int j) {
    return i > j ? invariant(j, i) : numbers.get(size + j * (j - 1) / 2 + i).re();
  }

  boolean isMassless(int i) {
    return mass2(i).isZero();
  }

  boolean hasWidth(int i) {
    return !mass2(i).im().isZero();
  }

  boolean isLightLike(int i, int j) {
    return invariant(i, j).isZero();
  }

  /** Returns whether Y_ij is the constant zero, which makes the integral singular. */
  boolean isCollinear(int i, int j) {
    return isMassless(i) && isMassless(j) && isLightLike(i, j);
  }

  Complex cayley(int i, int j) {
    return mass2(i).plus(mass2(j)).minus(invariant(i, j));
  }

  Logged loggedMass2(int i) {
    return logged(mass2(i));
  }

  /** Returns Y_ij for a pair with a massless line. */
  Logged loggedCayley(int i, int j) {
    Complex mass2 = mass2(i).plus(mass2(j));
    Complex cayley = cayley(i, j);
    if (mass2.isZero() || !mass2.im().isZero() || isLightLike(i, j)) {
      return logged(cayley);
    }
    // Exactly on a real mass shell, Y moves by so little that even Y ln Y is lost in rounding.
    Real least = mass2.re().times(Real.ROUNDOFF.over(64));
    return logged(Complex.of(cayley.re().abs().lessThan(least).select(least, cayley.re())));
  }

  /** Returns a squared energy with ln(value/UNIT − i0), of which only differences are used. */
  static Logged logged(Complex value) {
    return new Logged(value, Logarithms.log(value.over(UNIT)));
  }

  /** Lists the pairs of lines that have a property, as in "01 02 13". */
  String pairs(BiPredicate<Integer, Integer> property) {
    StringJoiner pairs = new StringJoiner(" ");
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (property.test(i, j)) {
          pairs.add(i + "" + j);
        }
      }
    }
    return pairs.toString();
  }

  /** Names the kinds of masses and the light-like legs. */
  String pattern() {
    StringJoiner masses = new StringJoiner(", ", "masses (", ")");
    for (int i = 0; i < size; i++) {
      masses.add(isMassless(i) ? "zero" : hasWidth(i) ? "complex" : "real");
    }
    return masses + " and light-like legs (" + pairs(this::isLightLike) + ")";
  }
}
