package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The entries of a symmetric matrix up to its diagonal, row by row. */
final class LowerTriangle {
  private LowerTriangle() {}

  static <T> List<T> of(int size, BiFunction<Integer, Integer, T> entry) {
    List<T> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        entries.add(entry.apply(i, j));
      }
    }
    return entries;
  }

  static int count(int size) {
    return size * (size + 1) / 2;
  }

  static int place(int i, int j) {
    return i < j ? place(j, i) : count(i) + j;
  }
}
