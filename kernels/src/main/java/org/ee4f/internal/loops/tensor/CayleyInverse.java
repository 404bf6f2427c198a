package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * W = Y⁻¹ of a pentagon or a hexagon, and its row sums b.
 *
 * <p>Row j solves Y x = e_j with a small residual; columns do so less well. That matters for a
 * hexagon, whose W is huge in a direction that no numerator has. So it keeps all its entries, and a
 * pentagon only those up to the diagonal.
 */
record CayleyInverse(List<Complex> entries, List<Complex> rowSums) {
  private static final int HEXAGON = 6;

  /** Takes the entries by row and column. */
  static CayleyInverse of(BiFunction<Integer, Integer, Complex> entry, List<Complex> rowSums) {
    int size = rowSums.size();
    List<Complex> entries = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < (size == HEXAGON ? size : j + 1); i++) {
        entries.add(entry.apply(j, i));
      }
    }
    return new CayleyInverse(entries, rowSums);
  }

  static CayleyInverse read(int size, Cursor numbers) {
    int count = size == HEXAGON ? size * size : LowerTriangle.count(size);
    return new CayleyInverse(numbers.complexes(count), numbers.complexes(size));
  }

  List<Real> parts() {
    List<Real> parts = Complex.parts(entries);
    parts.addAll(Complex.parts(rowSums));
    return parts;
  }

  int size() {
    return rowSums.size();
  }

  /** Returns W_ji. */
  Complex entry(int j, int i) {
    return entries.get(size() == HEXAGON ? HEXAGON * j + i : LowerTriangle.place(j, i));
  }

  /** Returns b_i = Σ_j W_ij. */
  Complex rowSum(int i) {
    return rowSums.get(i);
  }

  /** Returns the inverse for the loop in which a massless line has a squared mass instead. */
  CayleyInverse withMass(int line, Complex mass2) {
    int size = size();
    List<Real> arguments = swapped(line).parts();
    arguments.addAll(Complex.parts(List.of(mass2.reciprocal())));
    List<Real> results =
        Routine.callDense(
            "cayleyUpdate",
            parts -> {
              Cursor x = new Cursor(parts);
              return read(size, x).withFirstMassMoved(x.complex()).parts();
            },
            arguments);
    return read(size, new Cursor(results)).swapped(line);
  }

  /** Exchanges a line with line 0. */
  private CayleyInverse swapped(int line) {
    IntUnaryOperator other = i -> i == 0 ? line : i == line ? 0 : i;
    return of(
        (j, i) -> entry(other.applyAsInt(j), other.applyAsInt(i)),
        IntStream.range(0, size()).map(other).mapToObj(this::rowSum).toList());
  }

  /** Returns the inverse after δ is added to m₀², which changes Y by δ (e₀ 1ᵀ + 1 e₀ᵀ). */
  private CayleyInverse withFirstMassMoved(Complex overShift) {
    return size() == HEXAGON ? movedHexagon(overShift) : movedPentagon(overShift);
  }

  /**
   * No numerator has a share of b, and Σ b = 0. So W′_ji = W_ji − δ W_j0 b′_i with b′ = b/(1 + δ
   * b₀) does to numerators what the inverse does.
   */
  private CayleyInverse movedHexagon(Complex overShift) {
    Complex inverse = rowSum(0).plus(overShift).reciprocal();
    List<Complex> shifts = rowSums.stream().map(inverse::times).toList();
    return of(
        (j, i) ->
            i == 0
                ? entry(j, 0).times(inverse.times(overShift))
                : entry(j, i).plusProduct(entry(j, 0).negate(), shifts.get(i)),
        shifts.stream().map(overShift::times).toList());
  }

  /**
   * With the first row w of W, Woodbury's identity is
   *
   * <pre>
   * W′ = W − p wᵀ − q bᵀ,    (p, q) = (w, b) K⁻¹,    K = [[w₀, b₀ + 1/δ], [b₀ + 1/δ, Σ b]],</pre>
   *
   * and so w′ = q/δ and b′ = p/δ.
   */
  private CayleyInverse movedPentagon(Complex overShift) {
    Complex total = rowSums.stream().reduce(Complex.ZERO, Complex::plus);
    Complex mixed = rowSum(0).plus(overShift);
    Complex inverse = entry(0, 0).times(total).minus(mixed.square()).reciprocal();
    Complex between = mixed.times(inverse).negate();
    IntFunction<Complex> p =
        j -> entry(j, 0).times(total.times(inverse)).plusProduct(rowSum(j), between);
    IntFunction<Complex> q =
        j -> entry(j, 0).times(between).plusProduct(rowSum(j), entry(0, 0).times(inverse));
    return of(
        (j, i) ->
            i == 0
                ? q.apply(j).times(overShift)
                : entry(j, i)
                    .plusProduct(p.apply(j).negate(), entry(0, i))
                    .plusProduct(q.apply(j).negate(), rowSum(i)),
        IntStream.range(0, size()).mapToObj(p).map(overShift::times).toList());
  }
}
