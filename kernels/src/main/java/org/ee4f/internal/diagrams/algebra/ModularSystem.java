package org.ee4f.internal.diagrams.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Exact linear equations A·x = b modulo a prime, for one A and many b. */
final class ModularSystem {
  static final long PRIME = Integer.MAX_VALUE;

  /** [A | 1] in reduced row echelon form. */
  private final long[][] rows;

  private final int unknowns;
  private final List<Integer> pivots = new ArrayList<>();

  ModularSystem(long[][] matrix) {
    unknowns = matrix[0].length;
    rows = new long[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(matrix[i], unknowns + rows.length);
      rows[i][unknowns + i] = 1;
    }
    for (int column = 0; column < unknowns; column++) {
      eliminate(column);
    }
  }

  static long times(long a, long b) {
    return Math.floorMod(a * b, PRIME);
  }

  static long inverse(long a) {
    return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(PRIME)).longValue();
  }

  private void eliminate(int column) {
    int top = pivots.size();
    int found = top;
    while (found < rows.length && rows[found][column] == 0) {
      found++;
    }
    if (found == rows.length) {
      return;
    }
    long scale = inverse(rows[found][column]);
    long[] pivot = Arrays.stream(rows[found]).map(entry -> times(entry, scale)).toArray();
    rows[found] = rows[top];
    for (int i = 0; i < rows.length; i++) {
      long[] row = rows[i].clone();
      long factor = row[column];
      Arrays.setAll(row, j -> Math.floorMod(row[j] - factor * pivot[j], PRIME));
      rows[i] = row;
    }
    rows[top] = pivot;
    pivots.add(column);
  }

  /**
   * Returns the solution whose free unknowns are zero.
   *
   * @throws IllegalArgumentException if there is none
   */
  long[] solve(long[] rightSide) {
    long[] solution = new long[unknowns];
    for (int i = 0; i < rows.length; i++) {
      long sum = 0;
      for (int j = 0; j < rows.length; j++) {
        sum = (sum + times(rows[i][unknowns + j], rightSide[j])) % PRIME;
      }
      if (i < pivots.size()) {
        solution[pivots.get(i)] = sum;
      } else if (sum != 0) {
        throw new IllegalArgumentException("the equations have no solution");
      }
    }
    return solution;
  }
}
