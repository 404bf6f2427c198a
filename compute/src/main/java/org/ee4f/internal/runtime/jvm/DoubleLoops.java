package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import org.ee4f.internal.trace.Op;
import org.ee4f.internal.trace.Table;

/** Each operation as one plain loop over points, which the JIT compiler turns into vector code. */
final class DoubleLoops {
  private DoubleLoops() {}

  /** Sets the first n entries of r. Operands that the operation does not have are ignored. */
  static void apply(Op op, double[] r, double[] a, double[] b, double[] c, double[] d, int n) {
    switch (op) {
      case ADD -> add(r, a, b, n);
      case SUBTRACT -> subtract(r, a, b, n);
      case MULTIPLY -> multiply(r, a, b, n);
      case DIVIDE -> divide(r, a, b, n);
      case NEGATE -> negate(r, a, n);
      case ABS -> abs(r, a, n);
      case SQRT -> sqrt(r, a, n);
      case EXPONENT -> exponent(r, a, n);
      case POWER_OF_TWO -> powerOfTwo(r, a, n);
      case SELECT_LESS -> selectLess(r, a, b, c, d, n);
      case MULTIPLY_ADD -> multiplyAdd(r, a, b, c, n);
      case MULTIPLY_SUBTRACT -> multiplySubtract(r, a, b, c, n);
      case SUBTRACT_PRODUCT -> subtractProduct(r, a, b, c, n);
      case FLOOR -> floor(r, a, n);
      case XOR_FRACTIONS -> xorFractions(r, a, b, n);
      case BY_PRECISION, TABLE_ENTRY, TABLE_ROW, TABLE_GATHER ->
          throw new IllegalArgumentException(op + " is no arithmetic");
    }
  }

  /** Does the same for an operation that reads the table. */
  static void lookUp(Op op, double[] r, double[] table, double[] a, double[] b, int n) {
    int start = (int) a[0];
    if (op == Op.TABLE_ENTRY) {
      Arrays.fill(r, 0, n, table[start]);
    } else if (op == Op.TABLE_ROW) {
      for (int i = 0; i < n; i++) {
        r[i] = table[start + ((int) b[i] & (Table.ROW - 1))];
      }
    } else {
      for (int i = 0; i < n; i++) {
        r[i] = table[(int) a[i]];
      }
    }
  }

  private static void floor(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.floor(a[i]);
    }
  }

  private static void xorFractions(double[] r, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      long flips = Double.doubleToRawLongBits(b[i]) & ((1L << 52) - 1);
      r[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(a[i]) ^ flips);
    }
  }

  private static void add(double[] r, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] r, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] r, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] r, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = a[i] / b[i];
    }
  }

  private static void negate(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = -a[i];
    }
  }

  private static void abs(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.abs(a[i]);
    }
  }

  private static void sqrt(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.sqrt(a[i]);
    }
  }

  private static void exponent(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.getExponent(a[i]);
    }
  }

  private static void powerOfTwo(double[] r, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Double.longBitsToDouble(((long) a[i] + 1023) << 52);
    }
  }

  private static void selectLess(
      double[] r, double[] a, double[] b, double[] c, double[] d, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = a[i] < b[i] ? c[i] : d[i];
    }
  }

  private static void multiplyAdd(double[] r, double[] a, double[] b, double[] c, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.fma(a[i], b[i], c[i]);
    }
  }

  private static void multiplySubtract(double[] r, double[] a, double[] b, double[] c, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.fma(a[i], b[i], -c[i]);
    }
  }

  private static void subtractProduct(double[] r, double[] a, double[] b, double[] c, int n) {
    for (int i = 0; i < n; i++) {
      r[i] = Math.fma(-a[i], b[i], c[i]);
    }
  }
}
