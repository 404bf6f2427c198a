package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The inverse H of the Gram matrix Z_ij = 2 (p_i − p₀)·(p_j − p₀) of a triangle or a box, with a
 * row and a column for line 0 that make all sums vanish. It does not depend on the masses.
 *
 * <p>It is kept as H = R + m nᵀ, where m is the column with the largest diagonal entry, and n is m
 * over that entry. All that grows for a small Gram determinant is then in m. A coefficient meets n
 * once, and the rounding error of that product reaches all terms alike and cancels with them.
 * Rounded entries of H itself would lose as many digits again as cancel in that product.
 *
 * @param regular R, from its row and column 0 on, without the entries above the diagonal
 * @param direction n
 * @param column m
 * @param centre the x̄ of massless lines, less {@code shift} times n
 */
record GramInverse(
    List<Real> regular, List<Real> direction, List<Real> column, List<Real> centre, Real shift) {
  static GramInverse of(Real[][] invariants) {
    List<Real> flat = Arrays.stream(invariants).flatMap(Arrays::stream).toList();
    int lines = invariants.length;
    return read(
        lines,
        new Cursor(Routine.callExtended("gramInverse", x -> invert(x, lines).parts(), flat)));
  }

  static GramInverse read(int lines, Cursor numbers) {
    return new GramInverse(
        numbers.reals(LowerTriangle.count(lines)),
        numbers.reals(lines),
        numbers.reals(lines),
        numbers.reals(lines),
        numbers.real());
  }

  List<Real> parts() {
    return Stream.of(regular, direction, column, centre, List.of(shift))
        .flatMap(List::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns R_ij. */
  Real regular(int i, int j) {
    return regular.get(LowerTriangle.place(i, j));
  }

  private static GramInverse invert(List<Real> invariants, int lines) {
    Real[][] h = whole(invariants, lines);
    List<Real> centre = new ArrayList<>();
    for (Real[] row : h) {
      Real first = centre.isEmpty() ? Real.ONE : Real.ZERO;
      centre.add(first.plus(sum(1, lines, j -> row[j].times(invariants.get(j)))));
    }
    List<Real> column = new ArrayList<>(List.of(h[0]));
    Real pivot = h[0][0];
    Real shift = centre.get(0);
    for (int i = 1; i < lines; i++) {
      Mask larger = pivot.abs().lessThan(h[i][i].abs());
      for (int j = 0; j < lines; j++) {
        column.set(j, larger.select(h[i][j], column.get(j)));
      }
      pivot = larger.select(h[i][i], pivot);
      shift = larger.select(centre.get(i), shift);
    }
    return split(h, centre, column, pivot, shift);
  }

  private static GramInverse split(
      Real[][] h, List<Real> centre, List<Real> column, Real pivot, Real shift) {
    Real inverse = pivot.reciprocal();
    List<Real> direction = column.stream().map(inverse::times).toList();
    List<Real> regular = new ArrayList<>();
    List<Real> rest = new ArrayList<>();
    for (int i = 0; i < h.length; i++) {
      for (int j = 0; j <= i; j++) {
        regular.add(h[i][j].minus(column.get(i).times(direction.get(j))));
      }
      rest.add(centre.get(i).minus(shift.times(direction.get(i))));
    }
    return new GramInverse(regular, direction, column, rest, shift);
  }

  private static Real[][] whole(List<Real> invariants, int n) {
    Real[][] z = new Real[n][n];
    for (int i = 1; i < n; i++) {
      for (int j = i; j < n; j++) {
        Real sum = invariants.get(i).plus(invariants.get(j));
        z[i][j] = i == j ? sum : sum.minus(invariants.get(n * i + j));
        z[j][i] = z[i][j];
      }
    }
    Real inverse = sum(1, n, j -> z[1][j].times(cofactor(z, 1, j))).reciprocal();
    Real[][] h = new Real[n][n];
    for (int i = 1; i < n; i++) {
      int row = i;
      for (int j = 1; j < n; j++) {
        h[i][j] = cofactor(z, Math.min(i, j), Math.max(i, j)).times(inverse);
      }
      h[i][0] = sum(1, n, j -> h[row][j]).negate();
      h[0][i] = h[i][0];
    }
    h[0][0] = sum(1, n, j -> h[0][j]).negate();
    return h;
  }

  /** The matrix has the rows and columns from 1 on, two or three of them. */
  private static Real cofactor(Real[][] z, int i, int j) {
    if (z.length == 3) {
      return i == j ? z[3 - i][3 - i] : z[1][2].negate();
    }
    int a = i % 3 + 1;
    int b = a % 3 + 1;
    int c = j % 3 + 1;
    int d = c % 3 + 1;
    return z[a][c].times(z[b][d]).minus(z[a][d].times(z[b][c]));
  }

  private static Real sum(int from, int to, IntFunction<Real> term) {
    return IntStream.range(from, to).mapToObj(term).reduce(Real.ZERO, Real::plus);
  }
}
