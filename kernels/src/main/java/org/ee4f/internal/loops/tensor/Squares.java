package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/** A sum of squares, in which rounding errors add up. */
final class Squares {
  private static final int TERMS_IN_A_CALL = 8;
  private static final int NUMBERS_OF_A_TERM = 3;

  private final List<Real> pending = new ArrayList<>();
  private Real total = Real.ZERO;

  /** Returns sum + |z|² in two fused operations. */
  static Real plus(Real sum, Complex z) {
    return sum.plus(z.re().square()).plus(z.im().square());
  }

  static Real of(List<Complex> numbers) {
    return numbers.stream().reduce(Real.ZERO, Squares::plus, Real::plus);
  }

  /** Adds |a|² s², by calls of a short kernel. */
  void addProduct(Complex a, Real size) {
    pending.addAll(List.of(a.re(), a.im(), size));
    if (pending.size() == NUMBERS_OF_A_TERM * TERMS_IN_A_CALL) {
      pending.add(total);
      total = Routine.callDense("squares", Squares::sum, pending).get(0);
      pending.clear();
    }
  }

  Real value() {
    while (!pending.isEmpty()) {
      addProduct(Complex.ZERO, Real.ZERO);
    }
    return total;
  }

  private static List<Real> sum(List<Real> arguments) {
    Cursor numbers = new Cursor(arguments);
    Real sum = Real.ZERO;
    for (int term = 0; term < TERMS_IN_A_CALL; term++) {
      sum = sum.plus(numbers.complex().abs2().times(numbers.real().square()));
    }
    return List.of(sum.plus(numbers.real()));
  }
}
