package org.ee4f.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.Fraction;

/**
 * A product of coupling constants, without the powers of e: an exact Laurent polynomial in a few
 * symbols. So a vanishing coupling is seen, and a counterterm is a derivative.
 *
 * @param terms the coefficient for each list of powers, which follows the order of {@link Symbol}
 */
public record Coupling(Map<List<Integer>, Fraction> terms) {
  /** What couplings are made of. */
  public enum Symbol {
    I,
    ROOT_TWO,
    SINE,
    COSINE,
    W_MASS,
    HIGGS_MASS,
    TOP_MASS
  }

  private static final List<Symbol> SYMBOLS = List.of(Symbol.values());

  public static final Coupling ZERO = new Coupling(Map.of());
  public static final Coupling ONE = of(1, 1);
  public static final Coupling I = of(Symbol.I);

  public static Coupling of(int numerator, int denominator) {
    return ZERO.plus(Collections.nCopies(SYMBOLS.size(), 0), Fraction.of(numerator, denominator));
  }

  public static Coupling of(Symbol symbol) {
    return ZERO.plus(SYMBOLS.stream().map(each -> each == symbol ? 1 : 0).toList(), Fraction.ONE);
  }

  /** Returns the power of a symbol in one of the keys of {@link #terms}. */
  public static int power(List<Integer> powers, Symbol symbol) {
    return powers.get(SYMBOLS.indexOf(symbol));
  }

  public Coupling plus(Coupling other) {
    Coupling sum = this;
    for (Map.Entry<List<Integer>, Fraction> term : other.terms.entrySet()) {
      sum = sum.plus(term.getKey(), term.getValue());
    }
    return sum;
  }

  /** Adds one term, using i² = −1 and √2² = 2. */
  private Coupling plus(List<Integer> powers, Fraction coefficient) {
    List<Integer> reduced = new ArrayList<>(powers);
    Fraction factor =
        coefficient
            .multiply(reduce(reduced, Symbol.I, -1))
            .multiply(reduce(reduced, Symbol.ROOT_TWO, 2));
    Map<List<Integer>, Fraction> sum = new LinkedHashMap<>(terms);
    sum.merge(List.copyOf(reduced), factor, Fraction::add);
    sum.values().removeIf(Fraction::isZero);
    return new Coupling(Collections.unmodifiableMap(sum));
  }

  private static Fraction reduce(List<Integer> powers, Symbol symbol, int square) {
    int power = power(powers, symbol);
    powers.set(SYMBOLS.indexOf(symbol), Math.floorMod(power, 2));
    return Fraction.of(square).pow(Math.floorDiv(power, 2));
  }

  public Coupling minus(Coupling other) {
    return plus(other.times(-1));
  }

  public Coupling times(Coupling other) {
    Coupling product = ZERO;
    for (Map.Entry<List<Integer>, Fraction> left : terms.entrySet()) {
      for (Map.Entry<List<Integer>, Fraction> right : other.terms.entrySet()) {
        List<Integer> powers = new ArrayList<>(left.getKey());
        for (int i = 0; i < powers.size(); i++) {
          powers.set(i, powers.get(i) + right.getKey().get(i));
        }
        product = product.plus(powers, left.getValue().multiply(right.getValue()));
      }
    }
    return product;
  }

  public Coupling times(int factor) {
    return times(of(factor, 1));
  }

  /** Divides by a coupling of one term. */
  public Coupling over(Coupling divisor) {
    if (divisor.terms.size() != 1) {
      throw new IllegalArgumentException("the divisor is not a single term: " + divisor);
    }
    Map.Entry<List<Integer>, Fraction> term = divisor.terms.entrySet().iterator().next();
    List<Integer> inverse = term.getKey().stream().map(power -> -power).toList();
    return times(ZERO.plus(inverse, term.getValue().reciprocal()));
  }

  public Coupling over(int divisor) {
    return times(of(1, divisor));
  }

  /** Returns x ∂/∂x of this, for the symbol x. */
  public Coupling logarithmicDerivative(Symbol symbol) {
    Coupling derivative = ZERO;
    for (Map.Entry<List<Integer>, Fraction> term : terms.entrySet()) {
      derivative =
          derivative.plus(term.getKey(), term.getValue().multiply(power(term.getKey(), symbol)));
    }
    return derivative;
  }

  public boolean isZero() {
    return terms.isEmpty();
  }
}
