package org.ee4f.internal.loops.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.loops.scalar.Sample.Value;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the finite integrals against quadrature, which broad resonances keep smooth. */
class FeynmanParametersTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(560, -4.2, 4.2);

  static List<String> patterns() {
    return Sample.FINITE;
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void finiteIntegralsMatchQuadrature(String pattern) {
    Random random = new Random(pattern.hashCode());
    for (int trial = 0; trial < 2; trial++) {
      Sample sample = new Sample(pattern, random, 1, 6e4);
      // Only a width keeps the integrand's poles off the region of integration.
      for (int j = 0; j < sample.size; j++) {
        for (int i = 0; i < j; i++) {
          if (sample.width[i] + sample.width[j] == 0) {
            sample.set(i, j, -Math.abs(sample.invariants[i][j]));
          }
        }
      }
      Value value = sample.value(Precision.DOUBLE);
      assertEquals(0, value.distance(quadrature(sample)) / value.abs(), 1e-9, "trial " + trial);
    }
  }

  /**
   * Returns ∫ d²x/(L Q) over the last three lines, with x₃ = 1 and the other x = exp(sinh t). A box
   * has L = Σ Y₀ⱼ xⱼ, and a triangle L = −Σ xⱼ.
   */
  private static Value quadrature(Sample sample) {
    int first = sample.size - 3;
    int points = RULE.getNumberOfPoints();
    double[] nodes = new double[points];
    double[] weights = new double[points];
    for (int i = 0; i < points; i++) {
      nodes[i] = Math.exp(Math.sinh(RULE.getPoint(i)));
      weights[i] = RULE.getWeight(i) * nodes[i] * Math.cosh(RULE.getPoint(i));
    }
    Complex sum = Complex.ZERO;
    for (int a = 0; a < points; a++) {
      // The polynomials in x₂.
      double x = nodes[a];
      Complex l0 = linear(sample, 0).multiply(x).add(linear(sample, 2));
      Complex l1 = linear(sample, 1);
      Complex q0 =
          cayley(sample, first, first)
              .multiply(x * x / 2)
              .add(cayley(sample, first, first + 2).multiply(x))
              .add(cayley(sample, first + 2, first + 2).divide(2));
      Complex q1 =
          cayley(sample, first, first + 1).multiply(x).add(cayley(sample, first + 1, first + 2));
      Complex q2 = cayley(sample, first + 1, first + 1).divide(2);
      for (int b = 0; b < points; b++) {
        double y = nodes[b];
        Complex product =
            l1.multiply(y).add(l0).multiply(q2.multiply(y).add(q1).multiply(y).add(q0));
        sum = sum.add(product.reciprocal().multiply(weights[a] * weights[b]));
      }
    }
    return new Value(sum.getReal(), sum.getImaginary(), 0);
  }

  private static Complex linear(Sample sample, int j) {
    return sample.size == 3 ? new Complex(-1) : cayley(sample, 0, j + 1);
  }

  private static Complex cayley(Sample sample, int i, int j) {
    return new Complex(
        sample.mass2[i] + sample.mass2[j] - sample.invariants[i][j],
        -sample.mass2[i] * sample.width[i] - sample.mass2[j] * sample.width[j]);
  }
}
