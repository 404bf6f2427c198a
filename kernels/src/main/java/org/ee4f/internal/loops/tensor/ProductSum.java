package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * A sparse sum of products, computed by calls of a few short kernels. Numerators are made of these,
 * so they live in the table of a program and not in its code.
 */
public final class ProductSum {
  private static final int TERMS_IN_A_CALL = 6;

  /** What a term's value is multiplied by. */
  private enum Kind {
    PLAIN,
    REAL,
    COMPLEX
  }

  private record Term(Kind kind, boolean negative, Complex factor, Complex value) {}

  private final Map<Kind, List<Term>> pending = new EnumMap<>(Kind.class);
  private Complex total;

  public ProductSum() {
    this(Complex.ZERO);
  }

  public ProductSum(Complex start) {
    total = start;
  }

  /** Returns a·b. */
  public static Complex product(Complex a, Complex b) {
    return new ProductSum().add(1, a, b).value();
  }

  /** Adds sign·a·b, where the sign is ±1. */
  public ProductSum add(int sign, Complex a, Complex b) {
    if (a.isZero() || b.isZero()) {
      return this;
    }
    if (kindOf(b).compareTo(kindOf(a)) < 0) {
      return add(sign, b, a);
    }
    List<Term> alike = pending.computeIfAbsent(kindOf(a), kind -> new ArrayList<>());
    alike.add(new Term(kindOf(a), sign < 0, a, b));
    if (alike.size() == TERMS_IN_A_CALL) {
      absorb(alike);
      pending.remove(kindOf(a));
    }
    return this;
  }

  /** Adds a multiple of a value. */
  public ProductSum add(double factor, Complex value) {
    return add(factor < 0 ? -1 : 1, Complex.of(Math.abs(factor)), value);
  }

  private static Kind kindOf(Complex factor) {
    if (!factor.im().isZero()) {
      return Kind.COMPLEX;
    }
    return factor.re().equals(Real.ONE) ? Kind.PLAIN : Kind.REAL;
  }

  /** Returns the sum so far. Its last terms are computed at this place in the program. */
  public Complex value() {
    pending.values().forEach(this::absorb);
    pending.clear();
    return total;
  }

  private void absorb(List<Term> terms) {
    terms.sort(Comparator.comparing(Term::negative));
    boolean plain = terms.get(0).kind() == Kind.PLAIN;
    int added = (int) terms.stream().filter(term -> !term.negative()).count();
    List<Complex> arguments = new ArrayList<>(List.of(total));
    for (Term term : terms) {
      arguments.add(plain ? Complex.ZERO : term.factor());
      arguments.add(term.value());
    }
    String name = (plain ? "sum" : "products") + added;
    total = Routine.callComplex(name, x -> List.of(body(x, plain, added)), arguments).get(0);
  }

  private static Complex body(List<Complex> arguments, boolean plain, int added) {
    Complex sum = arguments.get(0);
    for (int i = 0; 2 * i + 1 < arguments.size(); i++) {
      Complex factor = plain ? Complex.ONE : arguments.get(2 * i + 1);
      sum = sum.plusProduct(i < added ? factor : factor.negate(), arguments.get(2 * i + 2));
    }
    return sum;
  }
}
