package org.ee4f.internal.loops.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ee4f.internal.loops.functions.Traced;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;

/** The numbers of one triangle or box, which tests may change in place. */
final class Sample {
  /** Masses (0 zero, R real, C complex) and the pairs of lines with a light-like leg. */
  static final List<String> FINITE =
      List.of(
          "000",
          "00C",
          "00R",
          "00C 02",
          "00C 02 12",
          "0CC",
          "0RR",
          "0CC 01",
          "0CR 01",
          "0CC 01 02",
          "CCC",
          "CCR",
          "000C 03 13",
          "00CC 02 03",
          "00CC 02 03 12",
          "00CC 02 13",
          "0CCC 01 02",
          "0CCR 01 02");

  static final List<String> SINGULAR =
      List.of(
          "000 01",
          "000 01 02",
          "00C 01",
          "00C 01 02",
          "0000 01 02",
          "0000 01 02 13",
          "0000 01 23",
          "000C 01 02",
          "000C 01 02 13",
          "000C 01 03",
          "000C 01 03 23",
          "000C 01 23",
          "00CC 01 02");

  final int size;
  final double[] mass2;
  final double[] width;
  final double[][] invariants;

  /**
   * Draws squared masses m²(1 − i·width) near 1e4, and invariants of both signs up to the reach.
   */
  Sample(String pattern, Random random, double relativeWidth, double reach) {
    size = pattern.split(" ", -1)[0].length();
    mass2 = new double[size];
    width = new double[size];
    invariants = new double[size][size];
    for (int j = 0; j < size; j++) {
      mass2[j] = pattern.charAt(j) == '0' ? 0 : random.nextDouble(5e3, 2e4);
      width[j] = pattern.charAt(j) == 'C' ? relativeWidth * random.nextDouble(0.5, 1.5) : 0;
      for (int i = 0; i < j; i++) {
        set(i, j, pattern.contains(" " + i + j) ? 0 : random.nextDouble(-reach, reach));
      }
    }
  }

  void set(int i, int j, double invariant) {
    invariants[i][j] = invariant;
    invariants[j][i] = invariant;
  }

  /** Returns the masses and then the rows of invariants, as parts of complex numbers. */
  double[] parts() {
    double[] parts = new double[2 * size * (size + 1)];
    for (int i = 0; i < size; i++) {
      parts[2 * i] = mass2[i];
      parts[2 * i + 1] = -mass2[i] * width[i];
      for (int j = 0; j < size; j++) {
        parts[2 * (size * (i + 1) + j)] = invariants[i][j];
      }
    }
    return parts;
  }

  /** Traces the integral of the numbers in {@link #parts}, with its lines in the given order. */
  Laurent trace(List<Complex> numbers, List<Integer> order, double scale2) {
    List<Complex> masses2 = order.stream().map(numbers::get).toList();
    Real[][] legs = new Real[size][size];
    for (int i = 0; i < size; i++) {
      int row = size * (order.get(i) + 1);
      Arrays.setAll(legs[i], j -> numbers.get(row + order.get(j)).re());
    }
    ScalarIntegrals integrals = new ScalarIntegrals(Real.of(scale2));
    return size == 3 ? integrals.triangle(masses2, legs) : integrals.box(masses2, legs);
  }

  List<Integer> order() {
    return IntStream.range(0, size).boxed().toList();
  }

  Value value(Precision precision) {
    UnaryOperator<List<Complex>> integral = x -> trace(x, order(), 1e4).parts();
    double[] out = Traced.run(precision, integral, parts());
    return new Value(out[0], out[1], out[6] * Traced.roundoff(precision));
  }

  /** A finite part and its estimated error. */
  record Value(double re, double im, double error) {
    double distance(Value other) {
      return Math.hypot(re - other.re, im - other.im);
    }

    double abs() {
      return Math.hypot(re, im);
    }
  }
}
