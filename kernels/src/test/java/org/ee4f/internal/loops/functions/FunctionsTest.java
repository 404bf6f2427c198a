package org.ee4f.internal.loops.functions;

import static org.ee4f.internal.loops.functions.Traced.assertRounding;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class FunctionsTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(200, 0, 1);

  /** The worst place is z = exp(±iπ/3), where the dilogarithm's terms are four times its size. */
  @ParameterizedTest
  @CsvFileSource(resources = "values.csv")
  void matchHighPrecisionValues(ArgumentsAccessor row) {
    Complex log = Traced.constant(row.toList(), 2);
    Complex log1p = Traced.constant(row.toList(), 4);
    Complex dilog = Traced.constant(row.toList(), 6);
    List<UnaryOperator<List<Complex>>> errors =
        List.of(
            z -> List.of(Logarithms.log(z.get(0)).minus(log), Complex.of(log.abs().plus(1))),
            z -> List.of(Logarithms.log1p(z.get(0)).minus(log1p), log1p),
            z -> List.of(Dilogarithm.of(z.get(0)).minus(dilog), dilog));
    for (Precision precision : Precision.values()) {
      errors.forEach(e -> assertRounding(10, precision, e, row.getDouble(0), row.getDouble(1)));
    }
  }

  @Property(seed = "1", tries = 300)
  void logarithmsUndoTheExponential(
      @ForAll @DoubleRange(min = -200, max = 200) double log,
      @ForAll @DoubleRange(min = -3.14, max = 3.14) double phase) {
    double[] out =
        Traced.run(
            Precision.DOUBLE,
            z -> List.of(Logarithms.log(z.get(0)), Complex.of(Logarithms.log(z.get(1).re()))),
            Math.exp(log) * Math.cos(phase),
            Math.exp(log) * Math.sin(phase),
            Math.exp(log),
            0);
    assertArrayEquals(new double[] {log, phase, log, 0}, out, 3 * Math.ulp(Math.abs(log) + 1));
  }

  /** Li₂(z²) = 2 Li₂(z) + 2 Li₂(−z) ties together all regions of the plane. */
  @Property(seed = "2", tries = 300)
  void dilogarithmObeysTheDuplicationFormula(
      @ForAll @DoubleRange(min = -3, max = 3) double re,
      @ForAll @DoubleRange(min = 0.01, max = 3) double im) {
    for (Precision precision : Precision.values()) {
      assertRounding(
          8,
          precision,
          x -> {
            Complex z = x.get(0);
            SizedSum sum = SizedSum.of(Dilogarithm.of(z)).plus(Dilogarithm.of(z.negate())).times(2);
            return List.of(sum.value().minus(Dilogarithm.of(z.square())), Complex.of(sum.size()));
          },
          re,
          im);
    }
  }

  /** Li₂(1 − exp L) = −∫₀^L dt t/(1 − exp(−t)) on all three sheets. */
  @Property(seed = "3", tries = 300)
  void continuedDilogarithmIsTheIntegralAlongItsLogarithm(
      @ForAll @DoubleRange(min = -4, max = 4) double re,
      @ForAll @DoubleRange(min = -6.2, max = 6.2) double im) {
    var log = new org.apache.commons.math3.complex.Complex(re + 0.001, im);
    var expected = new org.apache.commons.math3.complex.Complex(-Math.PI * Math.PI / 6);
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      var t = log.multiply(RULE.getPoint(i));
      var integrand = t.divide(t.negate().exp().subtract(1));
      expected = expected.add(integrand.multiply(log).multiply(RULE.getWeight(i)));
    }
    double[] out =
        Traced.run(
            Precision.DOUBLE,
            x -> List.of(Dilogarithm.shifted(new Logged(x.get(0), x.get(1))).value()),
            log.exp().getReal(),
            log.exp().getImaginary(),
            log.getReal(),
            im);
    assertArrayEquals(new double[] {expected.getReal(), expected.getImaginary()}, out, 1e-12);
  }
}
