package org.ee4f.internal.trace;

import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Complex dot products that a back end can recognise in a schedule, and hand to a BLAS library.
 * Other back ends run them like any other calls.
 */
public final class Dot {
  /** From (s, a, b) to s + a·b. Its unused constant tells it from kernels with the same steps. */
  private static final Kernel TERM =
      new Kernel(
          "dot",
          Kernel.Kind.PLAIN,
          6,
          List.of(DD.ZERO),
          List.of(
              new Kernel.Step(Op.MULTIPLY_ADD, List.of(2, 4, 0)),
              new Kernel.Step(Op.SUBTRACT_PRODUCT, List.of(3, 5, 7)),
              new Kernel.Step(Op.MULTIPLY_ADD, List.of(2, 5, 1)),
              new Kernel.Step(Op.MULTIPLY_ADD, List.of(3, 4, 9))),
          List.of(8, 10));

  private Dot() {}

  /** Returns sum + a·b, without conjugation. The result may be used like any other value. */
  public static Complex plusTerm(Complex sum, Complex a, Complex b) {
    if (a.isZero() || b.isZero()) {
      return sum;
    }
    Call term = new Call(TERM, Complex.parts(List.of(sum, a, b)));
    return new Complex(term.result(0), term.result(1));
  }

  /** Returns whether a kernel adds one term: from the parts of s, a and b to those of s + a·b. */
  public static boolean isTerm(Kernel kernel) {
    return kernel.id().equals(TERM.id());
  }
}
