package org.ee4f.internal.validation.methods;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;

/**
 * The moments of an IR-finite loop, expanded about a vanishing Gram determinant or about vanishing
 * Gram and Cayley determinants. These are the methods of sections 5.4 and 5.6 of Denner and
 * Dittmaier, hep-ph/0509141, in the numbers of a {@link BorderedGram}.
 *
 * <p>Let aₙᵏ have k metric tensors and the power n of the pivot's Feynman parameter, and let tₙᵏ
 * and cₙᵏ be the sums of the same moments of the pinches with the weights n and x̄. Then
 *
 * <pre>
 * f aₙᵏ = g aₙ₊₁ᵏ + tₙᵏ + 2n aₙ₋₁ᵏ⁺¹,
 * 2 (D + 2k + 2n + 2 − N) aₙᵏ⁺¹ = Δ aₙᵏ − g aₙ₊₂ᵏ − tₙ₊₁ᵏ + cₙᵏ.</pre>
 *
 * <p>Each method solves these for the terms with large factors, and takes the others at a lower
 * order. No expansion uses the loop's scalar integral. All other moments follow without a small
 * denominator.
 */
final class ExpandedLoop {
  /** What is taken as small. */
  enum Small {
    /** Nothing: the reduction of Passarino and Veltman. */
    NOTHING,
    /** g, beside f and f²/Δ. */
    GRAM,
    /** g and f, beside Δ. The Cayley determinant is proportional to gΔ − f². */
    GRAM_AND_CAYLEY
  }

  /** finite + pole/ε_UV. */
  record Value(Complex finite, Complex pole) {
    static final Value ZERO = new Value(Complex.ZERO, Complex.ZERO);

    Value plus(Complex factor, Value other) {
      return new Value(
          finite.plusProduct(factor, other.finite), pole.plusProduct(factor, other.pole));
    }

    Value plus(double factor, Value other) {
      return plus(Complex.of(factor), other);
    }

    Value over(Complex divisor) {
      return ZERO.plus(divisor.reciprocal(), this);
    }

    /** Multiplies by 2 (D + whole), where D = 4 − 2ε. */
    Value timesDimension(int whole) {
      return ZERO.plus(2 * (4 + whole), this).plus(-4, new Value(pole, Complex.ZERO));
    }

    Value overDimension(int whole) {
      Complex divisor = Complex.of(2 * (4 + whole));
      return plus(4, new Value(pole.over(divisor), Complex.ZERO)).over(divisor);
    }
  }

  private record Term(int metrics, int power, int order) {}

  /**
   * A pinch is expanded too below this. Its plain reduction would lose more than an order gains.
   */
  private static final double SMALL_PINCH = 1e-2;

  private final BorderedGram gram;
  private final Small small;
  private final int order;
  private final int lines;
  private final Map<Term, Value> terms = new HashMap<>();
  private final Map<Moment, Value> moments = new HashMap<>();
  private final Map<Integer, ExpandedLoop> pinches = new HashMap<>();

  /** Takes the highest power of the small numbers that is kept. */
  ExpandedLoop(BorderedGram gram, Small small, int order) {
    this.gram = gram;
    this.small = small;
    this.order = order;
    lines = gram.lines();
  }

  Value moment(Moment moment) {
    Value value = moments.get(moment);
    if (value == null) {
      value = lines == 1 ? tadpole(moment.metrics()) : reduce(moment);
      moments.put(moment, value);
    }
    return value;
  }

  private Value tadpole(int metrics) {
    return metrics == 0
        ? scalar()
        : Value.ZERO.plus(gram.delta(), tadpole(metrics - 1)).overDimension(2 * metrics - 2);
  }

  private Value scalar() {
    Complex pole = lines == 1 ? gram.delta().over(2) : lines == 2 ? Complex.ONE : Complex.ZERO;
    return new Value(gram.scalar(), pole);
  }

  /** M_jP = n_j M_pP + x̄_j M_P − Σ_i R_ji (M_P(i) + 2 n_i M¹_{P−i}), for the pivot p. */
  private Value reduce(Moment moment) {
    Optional<Integer> other =
        moment.lines().stream().filter(line -> line != gram.pivot()).findFirst();
    if (other.isEmpty()) {
      return a(moment.metrics(), moment.lines().size(), order);
    }
    int j = other.get();
    Moment rest = moment.without(j);
    Value sum =
        Value.ZERO
            .plus(gram.direction(j), moment(rest.with(gram.pivot())))
            .plus(gram.centre(j), moment(rest));
    for (int i = 0; i < lines; i++) {
      int power = Collections.frequency(rest.lines(), i);
      if (i != gram.pivot()) {
        Value row =
            power == 0
                ? pinched(i, rest)
                : Value.ZERO.plus(
                    2 * power, moment(rest.without(i).withMetrics(rest.metrics() + 1)));
        sum = sum.plus(gram.regular(j, i).negate(), row);
      }
    }
    return sum;
  }

  private Value a(int k, int n, int upTo) {
    Term term = new Term(k, n, upTo);
    Value value = upTo < 0 ? Value.ZERO : terms.get(term);
    if (value == null) {
      value =
          switch (small) {
            case NOTHING -> withoutExpansion(k, n);
            case GRAM -> aboutSmallGram(k, n, upTo);
            case GRAM_AND_CAYLEY -> aboutSmallCayley(k, n, upTo);
          };
      terms.put(term, value);
    }
    return value;
  }

  private Value withoutExpansion(int k, int n) {
    if (n > 0) {
      Value sum = Value.ZERO.plus(gram.f(), a(k, n - 1, order)).plus(-1, t(k, n - 1));
      return (n > 1 ? sum.plus(-2 * (n - 1), a(k + 1, n - 2, order)) : sum).over(gram.g());
    }
    return k == 0
        ? scalar()
        : c(k - 1, 0)
            .plus(gram.delta(), a(k - 1, 0, order))
            .plus(gram.f().negate(), a(k - 1, 1, order))
            .overDimension(2 * k - 1 - lines);
  }

  private Value aboutSmallGram(int k, int n, int upTo) {
    if (k > 0) {
      return secondRest(k - 1, n, upTo)
          .plus(gram.delta(), a(k - 1, n, upTo))
          .overDimension(2 * k + 2 * n - lines);
    }
    Value sum = t(0, n).plus(gram.g(), a(0, n + 1, upTo - 1));
    return (n > 0 ? sum.plus(2 * n, a(1, n - 1, upTo)) : sum).over(gram.f());
  }

  private Value aboutSmallCayley(int k, int n, int upTo) {
    if (k > 0) {
      return Value.ZERO
          .plus(gram.f(), a(k - 1, n + 1, upTo - 1))
          .plus(gram.g().negate(), a(k - 1, n + 2, upTo - 1))
          .plus(-1, t(k - 1, n + 1))
          .over(Complex.of(2 * (n + 1)));
    }
    return a(1, n, upTo)
        .timesDimension(2 * n + 2 - lines)
        .plus(-1, secondRest(0, n, upTo))
        .over(gram.delta());
  }

  /** Returns the right side of the second equation, without its term in Δ. */
  private Value secondRest(int k, int n, int upTo) {
    return c(k, n).plus(-1, t(k, n + 1)).plus(gram.g().negate(), a(k, n + 2, upTo - 1));
  }

  private Value t(int k, int n) {
    return overPinches(gram::direction, k, n);
  }

  private Value c(int k, int n) {
    return overPinches(gram::centre, k, n);
  }

  private Value overPinches(IntFunction<Complex> weights, int k, int n) {
    Moment moment = new Moment(k, Collections.nCopies(n, gram.pivot()));
    Value sum = Value.ZERO;
    for (int i = 0; i < lines; i++) {
      if (n == 0 || i != gram.pivot()) {
        sum = sum.plus(weights.apply(i), pinched(i, moment));
      }
    }
    return sum;
  }

  private Value pinched(int line, Moment moment) {
    ExpandedLoop pinch =
        pinches.computeIfAbsent(
            line, i -> new ExpandedLoop(gram.without(i), gram.without(i).best(SMALL_PINCH), order));
    return pinch.moment(
        moment.renamed(IntStream.range(0, lines).map(j -> j > line ? j - 1 : j).toArray()));
  }
}
