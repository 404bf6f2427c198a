package org.ee4f.internal.physics.densities;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The moments ∫ x^(N − 1) Γ(x) dx of the beam's own electron in the Δ scheme (Frixione,
 * arXiv:2105.06688; Bertone and others, arXiv:2207.03265), where Γ is δ(1 − x) at the electron's
 * mass:
 *
 * <pre>
 * Γ(N) = (1 + a K)/(1 + a₀ K) exp ∫ (a P₀ + a² P₁) dt,     K(x) = [P(x) (2 ln(1 − x) + 1)]₊.
 * </pre>
 *
 * P₁ is the non-singlet kernel of Curci, Furmanski and Petronzio from a fermion to itself.
 */
public record Moments(Running running) {
  private static final double ZETA_2 = Math.PI * Math.PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;

  /** More nodes would lose more digits to rounding than they gain. */
  private static final int NODES = 22;

  /** Returns the β of Γ ∼ (1 − x)^(β − 1). */
  public double softExponent() {
    return 2 * running.first() - 20.0 / 9 * running.pairs();
  }

  /** Returns ∫ Γ(x) dx. */
  public double norm() {
    return at(Complex.ONE).getReal();
  }

  /** Returns Γ at x = e^(−u), as the inverse Laplace transform on Talbot's contour. */
  public double density(double u) {
    double radius = 0.4 * NODES;
    double sum = at(new Complex(radius / u)).getReal() * StrictMath.exp(radius) / 2;
    for (int k = 1; k < NODES; k++) {
      double angle = k * Math.PI / NODES;
      double cotangent = 1 / StrictMath.tan(angle);
      Complex node = new Complex(cotangent, 1).multiply(radius * angle);
      Complex tangent = new Complex(1, angle + (angle * cotangent - 1) * cotangent);
      sum += node.exp().multiply(tangent).multiply(at(node.divide(u))).getReal();
    }
    return sum * radius / NODES / u;
  }

  private Complex at(Complex n) {
    Polygamma low = Polygamma.at(n);
    Polygamma high = Polygamma.at(n.add(2));
    // The factor 1 + x² of P(x) adds the moment N + 2 to the moment N.
    Complex harmonic = low.harmonic().add(high.harmonic());
    Complex slope = low.first().add(high.first());
    Complex inverse = n.reciprocal();
    Complex next = n.add(1).reciprocal();
    UnaryOperator<Complex> square = z -> z.multiply(z);
    Complex photons =
        slope
            .multiply(1.5)
            .subtract(withTwoLogarithms(low).add(withTwoLogarithms(high)))
            .add(square.apply(inverse).multiply(inverse.negate().add(1.5)))
            .add(square.apply(next).multiply(next.negate().add(3.5)))
            .subtract(inverse.subtract(next).multiply(5))
            .add(3.0 / 8 - 3 * ZETA_2 + 6 * ZETA_3);
    Complex pairs =
        slope
            .multiply(2.0 / 3)
            .add(harmonic.multiply(10.0 / 9))
            .subtract(inverse.subtract(next).multiply(4.0 / 3))
            .subtract(1.0 / 6 + 4 * ZETA_2 / 3);
    Complex scheme =
        square
            .apply(low.harmonic())
            .add(square.apply(high.harmonic()))
            .subtract(slope)
            .subtract(harmonic)
            .add(2 * ZETA_2 - 2);
    return harmonic
        .negate()
        .add(1.5)
        .multiply(running.first())
        .add(photons.multiply(running.second()))
        .add(pairs.multiply(running.pairs()))
        .exp()
        .multiply(scheme.multiply(running.coupling()).add(1))
        .divide(scheme.multiply(running.start()).add(1));
  }

  /** The moment of 2 ln x ln(1 − x)/(1 − x). */
  private static Complex withTwoLogarithms(Polygamma psi) {
    return psi.harmonic().multiply(psi.first()).multiply(2).subtract(psi.second());
  }
}
