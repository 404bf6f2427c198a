package org.ee4f.internal.physics.densities;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;

/**
 * ψ and its derivatives at a complex n that is not on the negative axis.
 *
 * @param harmonic ψ(n) + γ_E, which is Σ 1/k below n
 */
record Polygamma(Complex harmonic, Complex first, Complex second) {
  /** From here on the asymptotic series have the precision of doubles. */
  private static final double FAR = 16;

  /** B₂, B₄ and so on. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730
  };

  static Polygamma at(Complex n) {
    int steps =
        Math.abs(n.getImaginary()) > FAR ? 0 : (int) Math.max(0, Math.ceil(FAR - n.getReal()));
    Polygamma value = asymptotic(n.add(steps));
    for (int step = steps - 1; step >= 0; step--) {
      Complex inverse = n.add(step).reciprocal();
      Complex square = inverse.multiply(inverse);
      value =
          new Polygamma(
              value.harmonic.subtract(inverse),
              value.first.add(square),
              value.second.subtract(square.multiply(inverse).multiply(2)));
    }
    return value;
  }

  private static Polygamma asymptotic(Complex n) {
    Complex inverse = n.reciprocal();
    Complex square = inverse.multiply(inverse);
    Complex harmonic = n.log().subtract(inverse.divide(2)).add(Gamma.GAMMA);
    Complex first = inverse.add(square.divide(2));
    Complex second = square.multiply(inverse.add(1)).negate();
    Complex power = square;
    for (int k = 1; k <= BERNOULLI.length; k++) {
      Complex term = power.multiply(BERNOULLI[k - 1]);
      harmonic = harmonic.subtract(term.divide(2 * k));
      first = first.add(term.multiply(inverse));
      second = second.subtract(term.multiply(square).multiply(2 * k + 1));
      power = power.multiply(square);
    }
    return new Polygamma(harmonic, first, second);
  }
}
