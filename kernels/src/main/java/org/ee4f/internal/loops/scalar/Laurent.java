package org.ee4f.internal.loops.scalar;

import java.util.List;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;

/**
 * An integral Γ(1+ε)(4π)^ε (finite + pole1/ε + pole2/ε²) in 4 − 2ε dimensions. The poles are the
 * infrared ones, and the constant zero where there is none.
 *
 * @param magnitude times the unit roundoff, it estimates the rounding error of {@code finite}
 */
public record Laurent(Complex finite, Complex pole1, Complex pole2, Real magnitude) {
  static Laurent of(SizedSum finite) {
    return of(finite, Complex.ZERO, Complex.ZERO);
  }

  static Laurent of(SizedSum finite, Complex pole1, Complex pole2) {
    return new Laurent(finite.value(), pole1, pole2, finite.size());
  }

  static Laurent fromParts(List<Complex> parts) {
    Cursor x = Cursor.ofComplex(parts);
    return new Laurent(x.complex(), x.complex(), x.complex(), x.realPart());
  }

  List<Complex> parts() {
    return List.of(finite, pole1, pole2, Complex.of(magnitude));
  }

  Laurent times(Complex factor) {
    return of(
        new SizedSum(finite, magnitude).times(factor), pole1.times(factor), pole2.times(factor));
  }

  /** Returns the product with exp(ε·log), which changes the scale μ² by the factor exp(log). */
  Laurent rescaled(Real log) {
    SizedSum shift = SizedSum.of(pole1).plus(pole2.times(log.times(0.5))).times(Complex.of(log));
    return of(new SizedSum(finite, magnitude).plus(shift), pole1.plus(pole2.times(log)), pole2);
  }
}
