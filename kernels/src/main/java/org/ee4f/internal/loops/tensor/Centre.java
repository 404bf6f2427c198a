package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The Feynman parameters x̄ = regular + shift · n at which xYx of a triangle or a box is
 * stationary, and what its {@link Step} makes of rounding errors. The gains are the squared sizes
 * of the terms that a coefficient 1 turns into; moments count as large as their scalar integrals.
 *
 * @param regularGain for a coefficient's products with R and {@code regular}
 * @param singularGain for its product with n, which then meets m and {@code shift}
 * @param scalarSquare that of the loop's scalar integral
 */
record Centre(
    List<Complex> regular, Complex shift, Real regularGain, Real singularGain, Real scalarSquare) {
  /** Takes the scalar integrals of the pinches, and then that of the loop. */
  static Centre of(GramInverse gram, List<Complex> masses2, List<Complex> scalars) {
    int lines = masses2.size();
    List<Real> arguments = gram.parts();
    arguments.addAll(Complex.parts(masses2));
    arguments.addAll(Complex.parts(scalars));
    List<Real> results =
        Routine.callDense(
            "centre" + lines,
            parts -> {
              Cursor x = new Cursor(parts);
              return solve(GramInverse.read(lines, x), x.complexes(lines), x.complexes(lines + 1))
                  .parts();
            },
            arguments);
    return read(lines, new Cursor(results));
  }

  static Centre read(int lines, Cursor numbers) {
    return new Centre(
        numbers.complexes(lines),
        numbers.complex(),
        numbers.real(),
        numbers.real(),
        numbers.real());
  }

  List<Real> parts() {
    List<Real> parts = Complex.parts(regular);
    parts.addAll(List.of(shift.re(), shift.im(), regularGain, singularGain, scalarSquare));
    return parts;
  }

  /** The masses move x̄ by −H m². The entry of line 0 follows from the others, and is left out. */
  private static Centre solve(GramInverse gram, List<Complex> masses2, List<Complex> scalars) {
    int lines = masses2.size();
    List<Complex> regular = new ArrayList<>(gram.centre().stream().map(Complex::of).toList());
    regular.set(0, Complex.ZERO);
    Complex shift = Complex.of(gram.shift());
    Real shiftTerms = gram.shift().square();
    for (int i = 1; i < lines; i++) {
      Complex gap = masses2.get(0).minus(masses2.get(i));
      for (int j = 1; j < lines; j++) {
        regular.set(j, regular.get(j).plusProduct(Complex.of(gram.regular(i, j)), gap));
      }
      shift = shift.plusProduct(Complex.of(gram.column().get(i)), gap);
      shiftTerms = shiftTerms.plus(gram.column().get(i).times(gap.re()).square());
    }
    Real own = scalars.get(lines).abs2();
    Real regularGain = Squares.of(regular).plus(1).times(own);
    Real singularGain = shiftTerms.times(own);
    for (int i = 0; i < lines; i++) {
      Real pinch = scalars.get(i).abs2();
      Real row = Real.ZERO;
      for (int j = 1; j < lines; j++) {
        row = row.plus(gram.regular(i, j).square());
      }
      regularGain = regularGain.plus(row.times(pinch));
      singularGain = singularGain.plus(gram.column().get(i).square().times(pinch));
    }
    return new Centre(regular, shift, regularGain, singularGain, own);
  }
}
