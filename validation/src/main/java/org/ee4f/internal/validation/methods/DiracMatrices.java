package org.ee4f.internal.validation.methods;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ee4f.internal.model.Chirality;

/**
 * Explicit 4 × 4 matrices in the chiral representation, with γ₅ = diag(−1, −1, 1, 1), and the
 * spinors of seven random complex light-like momenta. The first six add up to zero. Vectors have
 * upper indices.
 */
public final class DiracMatrices {
  public static final List<Integer> METRIC = List.of(1, -1, -1, -1);

  private static final Complex O = Complex.ZERO;
  private static final Complex L = Complex.ONE;
  private static final Complex I = Complex.I;
  private static final Complex[][][] PAULI = {
    {{L, O}, {O, L}}, {{O, L}, {L, O}}, {{O, I.negate()}, {I, O}}, {{L, O}, {O, L.negate()}}
  };

  private final Complex[][] undotted = new Complex[7][];
  private final Complex[][] dotted = new Complex[7][];

  public DiracMatrices(Random random) {
    for (Complex[][] spinors : List.of(undotted, dotted)) {
      Arrays.setAll(spinors, leg -> new Complex[] {gaussian(random), gaussian(random)});
    }
    // A frame in which ⟨45⟩ is large keeps the last two momenta from being huge.
    undotted[4] = new Complex[] {new Complex(2, 1), O};
    undotted[5] = new Complex[] {O, new Complex(-1, 2)};
    // Σ_i ⟨k i⟩ λ̃_i = 0 for k = 4 and 5.
    for (int leg = 4; leg < 6; leg++) {
      for (int component = 0; component < 2; component++) {
        Complex sum = O;
        for (int i = 0; i < 4; i++) {
          sum = sum.add(angle(9 - leg, i).multiply(dotted[i][component]));
        }
        dotted[leg][component] = sum.divide(angle(leg, 9 - leg));
      }
    }
  }

  private static Complex gaussian(Random random) {
    return new Complex(random.nextGaussian(), random.nextGaussian());
  }

  private static FieldMatrix<Complex> slashed(Complex[] vector) {
    FieldMatrix<Complex> slash = MatrixUtils.createFieldMatrix(O.getField(), 4, 4);
    for (int mu = 0; mu < 4; mu++) {
      for (int row = 0; row < 2; row++) {
        for (int column = 0; column < 2; column++) {
          Complex entry = PAULI[mu][row][column].multiply(vector[mu]);
          slash.addToEntry(row, 2 + column, entry.multiply(METRIC.get(mu)));
          slash.addToEntry(2 + row, column, entry);
        }
      }
    }
    return slash;
  }

  private Complex[] spinor(int leg, Chirality chirality) {
    return chirality == Chirality.RIGHT
        ? new Complex[] {O, O, undotted[leg][0], undotted[leg][1]}
        : new Complex[] {dotted[leg][1].negate(), dotted[leg][0], O, O};
  }

  /** Returns u†γ⁰, continued to complex momenta. */
  private Complex[] barred(int leg, Chirality chirality) {
    return chirality == Chirality.RIGHT
        ? new Complex[] {dotted[leg][0], dotted[leg][1], O, O}
        : new Complex[] {O, O, undotted[leg][1].negate(), undotted[leg][0]};
  }

  /** Returns ū(left) a̸ b̸ … ω u(right), with the projector ω of the chirality. */
  public Complex chain(int left, List<Complex[]> vectors, Chirality chirality, int right) {
    Complex[] column = times(vectors, spinor(right, chirality));
    Complex[] row = barred(left, vectors.size() % 2 == 1 ? chirality : chirality.flipped());
    Complex sum = O;
    for (int i = 0; i < 4; i++) {
      sum = sum.add(row[i].multiply(column[i]));
    }
    return sum;
  }

  /** Returns a̸ b̸ … times a spinor. */
  public static Complex[] times(List<Complex[]> vectors, Complex[] spinor) {
    Complex[] column = spinor;
    for (int i = vectors.size() - 1; i >= 0; i--) {
      column = slashed(vectors.get(i)).operate(column);
    }
    return column;
  }

  public Complex angle(int i, int j) {
    return chain(i, List.of(), Chirality.RIGHT, j);
  }

  public Complex square(int i, int j) {
    return chain(i, List.of(), Chirality.LEFT, j);
  }

  /** Returns ⟨left|γ^μ|right]/2, which for one leg is its momentum. */
  public Complex[] current(int left, int right) {
    Complex[] current = new Complex[4];
    Arrays.setAll(
        current,
        mu ->
            chain(left, List.<Complex[]>of(unit(mu)), Chirality.LEFT, right)
                .divide(2.0 * METRIC.get(mu)));
    return current;
  }

  public static Complex[] unit(int mu) {
    Complex[] unit = {O, O, O, O};
    unit[mu] = L;
    return unit;
  }

  public static Complex dot(Complex[] a, Complex[] b) {
    Complex sum = O;
    for (int mu = 0; mu < 4; mu++) {
      sum = sum.add(a[mu].multiply(b[mu]).multiply(METRIC.get(mu)));
    }
    return sum;
  }

  /** Returns the ε tensor contracted with four vectors, for ε^{0123} = +1. */
  static Complex epsilon(List<Complex[]> vectors) {
    FieldMatrix<Complex> rows = MatrixUtils.createFieldMatrix(vectors.toArray(Complex[][]::new));
    return Matrices.determinant(rows).negate();
  }

  /** Sums a product over the values of its indices, each of which it holds twice. */
  public static <T> Complex contracted(
      List<T> indices, Function<Map<T, Complex[]>, Complex> product) {
    Complex sum = O;
    for (int digits = 0; digits < 1 << (2 * indices.size()); digits++) {
      Map<T, Complex[]> units = new HashMap<>();
      int sign = 1;
      for (T index : indices) {
        int mu = (digits >> (2 * units.size())) & 3;
        units.put(index, unit(mu));
        sign *= METRIC.get(mu);
      }
      sum = sum.add(product.apply(units).multiply(sign));
    }
    return sum;
  }
}
