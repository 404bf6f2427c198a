package org.ee4f.internal.loops.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Inverts a Cayley matrix by Gaussian elimination with scaled row pivoting. At high energies Y is
 * close to a matrix of low rank, where cofactors would lose several more digits. The row of a
 * photon is far smaller than the others, and its integrals are the largest.
 */
final class Elimination {
  /** The pivots' inverses on the diagonal, the factors of the rows below it, and U above it. */
  private final Complex[][] rows;

  /** Whether row i changed places with row k, by k and i. */
  private final Mask[][] swaps;

  /** The size of each row. Pivots are compared in its units. */
  private final Real[] scales;

  private final int size;

  private Elimination(List<Complex> triangle, int size) {
    this.size = size;
    rows = new Complex[size][size];
    swaps = new Mask[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = triangle.get(LowerTriangle.place(i, j));
      }
    }
    scales =
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(Complex::norm1).reduce(Real.ZERO, Real::plus))
            .toArray(Real[]::new);
    for (int k = 0; k < size; k++) {
      factorise(k);
    }
  }

  static CayleyInverse invert(int size, BiFunction<Integer, Integer, Complex> cayley) {
    List<Real> results =
        Routine.callDense(
            "cayleyInverse",
            parts -> new Elimination(Complex.fromParts(parts), size).inverse().parts(),
            Complex.parts(LowerTriangle.of(size, cayley)));
    return CayleyInverse.read(size, new Cursor(results));
  }

  /** Solves for one column after another, so that few numbers are alive. */
  private CayleyInverse inverse() {
    List<List<Complex>> solutions =
        IntStream.range(0, size)
            .mapToObj(j -> solve(i -> i == j ? Complex.ONE : Complex.ZERO))
            .toList();
    return CayleyInverse.of((j, i) -> solutions.get(j).get(i), solve(i -> Complex.ONE));
  }

  /** Does the earlier steps to column k, and brings its largest entry to place k for each point. */
  private void factorise(int k) {
    Complex[] column = eliminated(i -> rows[i][k], k);
    for (int i = k + 1; i < size; i++) {
      Real upper = scales[k];
      swaps[k][i] = column[k].norm1().times(scales[i]).lessThan(column[i].norm1().times(upper));
      scales[k] = swaps[k][i].select(scales[i], upper);
      scales[i] = swaps[k][i].select(upper, scales[i]);
      swap(column, k, i);
    }
    column[k] = column[k].reciprocal();
    for (int i = 0; i < size; i++) {
      rows[i][k] = column[i];
    }
  }

  /** Returns a column after some steps. Step k scales row k to a leading 1, and clears below it. */
  private Complex[] eliminated(IntFunction<Complex> entries, int steps) {
    Complex[] column = IntStream.range(0, size).mapToObj(entries).toArray(Complex[]::new);
    for (int k = 0; k < steps; k++) {
      for (int i = k + 1; i < size; i++) {
        swap(column, k, i);
      }
      column[k] = column[k].times(rows[k][k]);
      for (int i = k + 1; i < size; i++) {
        column[i] = column[i].plusProduct(rows[i][k].negate(), column[k]);
      }
    }
    return column;
  }

  private void swap(Complex[] column, int k, int i) {
    Complex upper = column[k];
    column[k] = swaps[k][i].select(column[i], upper);
    column[i] = swaps[k][i].select(upper, column[i]);
  }

  private List<Complex> solve(IntFunction<Complex> rightSide) {
    Complex[] x = eliminated(rightSide, size);
    for (int j = size - 1; j > 0; j--) {
      for (int i = 0; i < j; i++) {
        x[i] = x[i].plusProduct(rows[i][j].negate(), x[j]);
      }
    }
    return List.of(x);
  }
}
