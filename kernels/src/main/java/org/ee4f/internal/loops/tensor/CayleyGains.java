package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * What the {@link Step} of a pentagon or a hexagon makes of rounding errors: the squared sizes of
 * the terms that a coefficient 1 turns into. Moments count as large as their scalar integrals.
 *
 * @param scalar the loop's scalar integral
 * @param ofTensors for a coefficient that meets W
 * @param ofScalars for one that meets its row sums
 */
record CayleyGains(Complex scalar, Real ofTensors, Real ofScalars) {
  /**
   * What the squared norms are multiplied by, so that they cover the errors of random points.
   *
   * @param products for the rounding of W and of the sums that it enters
   * @param elimination for δY. The largest entries of W, Y and the moments seldom meet, and a
   *     hexagon's W is largest in a direction that no numerator has
   */
  private record Factors(double products, double elimination) {}

  private static final Factors PENTAGON = new Factors(4, 0x1p-11);
  private static final Factors HEXAGON = new Factors(64, 0x1p-19);

  /** The same for the rows of Y that are far smaller than the others, as a photon's is. */
  private static final double FACTOR_OF_SMALL_ROWS = 0x1p-11;

  /** M¹ stays below about 1/M_W², however narrow the bosons. This is in units of Σ |Y_ii|². */
  private static final double SMALLEST_ROW = 0x1p-14;

  /** Takes the scalar integrals of the pinches, and the {@link LowerTriangle} of Y. */
  static CayleyGains of(CayleyInverse inverse, List<Complex> pinches, List<Complex> cayley) {
    int size = inverse.size();
    List<Real> arguments = inverse.parts();
    arguments.addAll(Complex.parts(pinches));
    arguments.addAll(Complex.parts(cayley));
    Cursor results =
        new Cursor(Routine.callDense("cayleyGains", x -> trace(size, new Cursor(x)), arguments));
    return new CayleyGains(results.complex(), results.real(), results.real());
  }

  private static List<Real> trace(int size, Cursor arguments) {
    CayleyInverse inverse = CayleyInverse.read(size, arguments);
    List<Complex> pinches = arguments.complexes(size);
    List<Complex> cayley = arguments.complexes(LowerTriangle.count(size));
    Complex scalar = Complex.ZERO;
    for (int i = 0; i < size; i++) {
      scalar = scalar.plusProduct(inverse.rowSum(i).negate(), pinches.get(i));
    }
    Factors factors = size == 5 ? PENTAGON : HEXAGON;
    Real ofTensors = Real.ZERO;
    Real ofScalars = Real.ZERO;
    Real inverseSquares = Real.ZERO;
    List<Real> rowSquares = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Real ofInverse = Real.ZERO;
      Real ofMatrix = Real.ZERO;
      for (int j = 0; j < size; j++) {
        ofInverse = Squares.plus(ofInverse, inverse.entry(j, i));
        ofMatrix = Squares.plus(ofMatrix, cayley.get(LowerTriangle.place(j, i)));
      }
      // Elimination inverts some Y + δY, each column of which is right to its own roundoff.
      Real ofElimination = ofMatrix.times(scalar.abs2().times(factors.elimination()));
      Real pinch = pinches.get(i).abs2().times(factors.products());
      inverseSquares = inverseSquares.plus(ofInverse);
      rowSquares.add(ofMatrix);
      ofTensors = ofTensors.plus(ofInverse.times(pinch.plus(ofElimination)));
      ofScalars = ofScalars.plus(inverse.rowSum(i).abs2().times(pinch));
    }
    // A pentagon's terms 4 b W M¹ cancel for a small Cayley determinant.
    Real ofMetrics =
        size == 5
            ? Squares.of(inverse.rowSums())
                .times(inverseSquares)
                .times(metricSquare(rowSquares, cayley).times(16))
            : Real.ZERO;
    return List.of(scalar.re(), scalar.im(), ofTensors.plus(ofMetrics), ofScalars);
  }

  /** Returns the squared size of a box's M¹, which is about 1/Y, from the squared rows of Y. */
  private static Real metricSquare(List<Real> rowSquares, List<Complex> cayley) {
    Real diagonal =
        Squares.of(
            IntStream.range(0, rowSquares.size())
                .mapToObj(i -> cayley.get(LowerTriangle.place(i, i)))
                .toList());
    Real whole = rowSquares.stream().reduce(Real.ZERO, Real::plus);
    Real smallest =
        rowSquares.stream().reduce(Real::min).orElseThrow().max(diagonal.times(SMALLEST_ROW));
    return whole.reciprocal().plus(Real.of(FACTOR_OF_SMALL_ROWS).over(smallest));
  }
}
