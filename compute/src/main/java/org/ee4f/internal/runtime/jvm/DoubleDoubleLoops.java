package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import org.ee4f.internal.trace.Op;

/**
 * Double-double operations as loops over points. They are those of double-double.h, step for step,
 * and so give its bits. Their error is a few 2⁻¹⁰⁶ of the larger operand of a sum, or of a product.
 */
final class DoubleDoubleLoops {
  private DoubleDoubleLoops() {}

  /** Sets the first n entries of r, which is none of the operands. */
  static void apply(Op op, Column r, Column a, Column b, Column c, Column d, int n) {
    switch (op) {
      case ADD -> add(r, a, 1, b, n);
      case SUBTRACT -> add(r, a, -1, b, n);
      case MULTIPLY -> multiply(r, a, b, n);
      case MULTIPLY_ADD -> multiplyAdd(r, 1, a, b, 1, c, n);
      case MULTIPLY_SUBTRACT -> multiplyAdd(r, 1, a, b, -1, c, n);
      case SUBTRACT_PRODUCT -> multiplyAdd(r, -1, a, b, 1, c, n);
      case DIVIDE -> divide(r, a, b, n);
      case SQRT -> sqrt(r, a, n);
      case ABS -> abs(r, a, n);
      case SELECT_LESS -> selectLess(r, a, b, c, d, n);
      case NEGATE -> {
        DoubleLoops.apply(op, r.high, a.high, a.high, a.high, a.high, n);
        DoubleLoops.apply(op, r.low, a.low, a.low, a.low, a.low, n);
      }
      default -> {
        DoubleLoops.apply(op, r.high, a.high, b.high, a.high, a.high, n);
        Arrays.fill(r.low, 0, n, 0);
      }
    }
  }

  private static void add(Column r, Column a, double sign, Column b, int n) {
    for (int i = 0; i < n; i++) {
      setSum(r, i, a.high[i], sign * b.high[i], Math.fma(sign, b.low[i], a.low[i]));
    }
  }

  private static void multiply(Column r, Column a, Column b, int n) {
    for (int i = 0; i < n; i++) {
      double rounded = a.high[i] * b.high[i];
      setNormalised(r, i, rounded, productRest(a, b, i, rounded));
    }
  }

  /** r = sign·a·b + signC·c. */
  private static void multiplyAdd(
      Column r, double sign, Column a, Column b, double signC, Column c, int n) {
    for (int i = 0; i < n; i++) {
      double rounded = a.high[i] * b.high[i];
      double rest = Math.fma(sign, productRest(a, b, i, rounded), signC * c.low[i]);
      setSum(r, i, sign * rounded, signC * c.high[i], rest);
    }
  }

  private static double productRest(Column a, Column b, int i, double rounded) {
    double error = Math.fma(a.high[i], b.high[i], -rounded);
    return Math.fma(a.low[i], b.high[i], Math.fma(a.high[i], b.low[i], error));
  }

  /** Stores x + y + rest, by Knuth's two-sum. */
  private static void setSum(Column r, int i, double x, double y, double rest) {
    double sum = x + y;
    double yInSum = sum - x;
    setNormalised(r, i, sum, ((x - (sum - yInSum)) + (y - yInSum)) + rest);
  }

  private static void setNormalised(Column r, int i, double leading, double rest) {
    double sum = leading + rest;
    r.high[i] = sum;
    r.low[i] = rest - (sum - leading);
  }

  /** One Newton step from the double result. */
  private static void divide(Column r, Column a, Column b, int n) {
    for (int i = 0; i < n; i++) {
      double quotient = a.high[i] / b.high[i];
      double rest = Math.fma(-quotient, b.high[i], a.high[i]) + a.low[i];
      setNormalised(r, i, quotient, Math.fma(-quotient, b.low[i], rest) / b.high[i]);
    }
  }

  private static void sqrt(Column r, Column a, int n) {
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(a.high[i]);
      double step = (Math.fma(-root, root, a.high[i]) + a.low[i]) / (root + root);
      setNormalised(r, i, root, root > 0 ? step : 0);
    }
  }

  private static void abs(Column r, Column a, int n) {
    for (int i = 0; i < n; i++) {
      r.high[i] = Math.abs(a.high[i]);
      r.low[i] = Math.copySign(1, a.high[i]) * a.low[i];
    }
  }

  private static void selectLess(Column r, Column a, Column b, Column c, Column d, int n) {
    for (int i = 0; i < n; i++) {
      Column chosen = (a.high[i] - b.high[i]) + (a.low[i] - b.low[i]) < 0 ? c : d;
      r.high[i] = chosen.high[i];
      r.low[i] = chosen.low[i];
    }
  }
}
