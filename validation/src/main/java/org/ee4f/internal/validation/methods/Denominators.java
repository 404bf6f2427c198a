package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.trace.Real;

/** The lines of a triangle or a box at one phase-space point, for the paper's inputs. */
record Denominators(List<Propagator> lines, double[] point) {
  private static final int LEGS = 6;

  /** The numerical method loses the cube of this from 15 digits. */
  private static final double LARGEST_INVERSE = 100;

  /** Returns the square of the momentum of a set of legs, and exactly zero if light-like. */
  double invariant(int legs) {
    int fewest = canonical(legs);
    double sum = 0;
    for (int j = 0; j < LEGS; j++) {
      for (int i = 0; i < j; i++) {
        if (((fewest >> i) & (fewest >> j) & 1) == 1) {
          for (int mu = 0; mu < 4; mu++) {
            int sign = DiracMatrices.METRIC.get(mu) * ((i < 2) == (j < 2) ? 1 : -1);
            sum += 2 * sign * point[4 * i + mu] * point[4 * j + mu];
          }
        }
      }
    }
    return sum;
  }

  double invariant(int i, int j) {
    return invariant(between(i, j));
  }

  /**
   * Returns an invariant after a relative step. The six of a box move at clearly different rates,
   * since a Gram determinant with a light-like leg depends only on a difference of two.
   */
  Real moved(int legs, double step) {
    int rank =
        IntStream.range(0, lines.size())
            .flatMap(j -> IntStream.range(0, j).map(i -> between(i, j)))
            .boxed()
            .toList()
            .indexOf(canonical(legs));
    return Real.of(invariant(legs) * (1 + step * StrictMath.sin((rank + 1) * (rank + 1))));
  }

  private int between(int i, int j) {
    return canonical(lines.get(i).legs() ^ lines.get(j).legs());
  }

  /** A set of legs and its complement have one invariant; this is the one with fewer legs. */
  private static int canonical(int legs) {
    int others = (1 << LEGS) - 1 - legs;
    int excess = Integer.bitCount(legs) - Integer.bitCount(others);
    return excess < 0 || (excess == 0 && legs < others) ? legs : others;
  }

  /**
   * Returns whether {@link NumericalLoop} can do the integral: a box must begin with a light-like
   * leg.
   */
  boolean isIntegrable() {
    return lines.size() == 3 || invariant(0, 1) == 0;
  }

  boolean hasUsableInverse() {
    return amplification() < LARGEST_INVERSE;
  }

  List<Moment> momentsUpToRankThree() {
    List<Moment> moments = new ArrayList<>(List.of(Moment.SCALAR));
    for (int i = 0; moments.get(i).lines().size() < 3; i++) {
      IntStream.range(0, lines.size())
          .mapToObj(moments.get(i)::with)
          .filter(x -> !moments.contains(x))
          .forEach(moments::add);
    }
    return moments;
  }

  /** Returns the size of det Y in units of the scale. */
  double cayleyDeterminant() {
    return Matrices.determinant(cayley(scale())).abs();
  }

  /** Every IR singularity has two massless lines that meet a light-like leg. */
  boolean isFinite() {
    FieldMatrix<Complex> y = cayley(1);
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (y.getEntry(i, i).abs() + y.getEntry(j, j).abs() + y.getEntry(i, j).abs() == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns Y in some unit. */
  FieldMatrix<Complex> cayley(double unit) {
    Complex[][] y = new Complex[lines.size()][lines.size()];
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < y.length; j++) {
        Complex masses = mass2(lines.get(i).mass()).add(mass2(lines.get(j).mass()));
        y[i][j] = masses.subtract(invariant(i, j)).divide(unit);
      }
    }
    return MatrixUtils.createFieldMatrix(y);
  }

  /** Returns the largest entry of Y. */
  double scale() {
    return Arrays.stream(cayley(1).getData())
        .flatMap(Arrays::stream)
        .mapToDouble(Complex::abs)
        .max()
        .orElseThrow();
  }

  Denominators without(int line) {
    List<Propagator> others = new ArrayList<>(lines);
    others.remove(line);
    return new Denominators(others, point);
  }

  /** Returns the size of the Gram determinant in units of the scale. */
  double gram() {
    return gramDeterminant() / Math.pow(scale(), lines.size() - 1);
  }

  double gramDeterminant() {
    Complex[][] z = new Complex[lines.size() - 1][lines.size() - 1];
    for (int i = 1; i < lines.size(); i++) {
      for (int j = 1; j < lines.size(); j++) {
        z[i - 1][j - 1] = new Complex(invariant(0, i) + invariant(0, j) - invariant(i, j));
      }
    }
    return Matrices.determinant(MatrixUtils.createFieldMatrix(z)).abs();
  }

  /**
   * Returns the largest entry of Y⁻¹ in units of the scale, for the loop or one of its triangles.
   */
  private double amplification() {
    FieldMatrix<Complex> y = cayley(scale());
    double largest = largestInverse(y);
    for (int i = 0; i < lines.size() && lines.size() == 4; i++) {
      largest = Math.max(largest, largestInverse(Matrices.without(y, i, i)));
    }
    return largest;
  }

  private static double largestInverse(FieldMatrix<Complex> y) {
    int size = y.getRowDimension();
    return IntStream.range(0, size * size)
        .mapToDouble(at -> Matrices.inverseEntry(y, at / size, at % size).abs())
        .max()
        .orElseThrow();
  }

  private static Complex mass2(Mass mass) {
    return switch (mass) {
      case ZERO -> Complex.ZERO;
      case W -> mass2(Input.MW, Input.GW);
      case Z -> mass2(Input.MZ, Input.GZ);
      case HIGGS -> mass2(Input.MH, Input.GH);
      case TOP -> mass2(Input.MT, Input.GT);
    };
  }

  private static Complex mass2(Input mass, Input width) {
    double real = Parameters.PAPER.get(mass);
    return new Complex(real * real, -real * Parameters.PAPER.get(width));
  }
}
