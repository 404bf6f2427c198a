package org.ee4f.internal.loops.scalar;

import static org.ee4f.internal.loops.functions.Traced.assertRounding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.loops.functions.Traced;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class BubblesTest {
  private final ScalarIntegrals integrals = new ScalarIntegrals(Real.of(1e4));

  @ParameterizedTest
  @CsvFileSource(resources = "bubbles.csv")
  void momentsMatchQuadratureWithinTheirErrorEstimate(ArgumentsAccessor row) {
    double[] parts = IntStream.of(1, 2, 3, 4, 0, 0).mapToDouble(row::getDouble).toArray();
    for (int n = 0; n <= 2; n++) {
      int moment = n;
      Complex expected = Traced.constant(row.toList(), 5 + 2 * n);
      for (Precision precision : Precision.values()) {
        assertRounding(
            3,
            precision,
            x -> {
              Laurent bubble = integrals.bubble(moment, x.get(2).re(), x.get(0), x.get(1));
              Real bound = bubble.magnitude().min(Real.of(40));
              return List.of(bubble.finite().minus(expected), Complex.of(bound));
            },
            parts);
      }
    }
  }

  /** A₀(m) = m² B₀(0, 0, m). */
  @Test
  void tadpoleIsABubbleWithoutMomentum() {
    assertRounding(
        4,
        Precision.DOUBLE_DOUBLE,
        x -> {
          Complex bubble = integrals.bubble(0, Real.ZERO, Complex.ZERO, x.get(0)).finite();
          return List.of(
              integrals.tadpole(x.get(0)).finite().minus(bubble.times(x.get(0))), x.get(0));
        },
        6468.18,
        -168.3);
  }

  @Test
  void scalelessBubbleLeavesItsInfraredPole() {
    Laurent bubble = integrals.bubble(1, Real.ZERO, Complex.ZERO, Complex.ZERO);
    assertEquals(new Laurent(Complex.ZERO, Complex.of(-0.5), Complex.ZERO, Real.ZERO), bubble);
  }

  @Test
  void higherRanksAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> integrals.bubble(3, Real.ONE, Complex.ONE, Complex.ONE));
  }
}
