package org.ee4f.internal.loops.scalar;

import static org.ee4f.internal.loops.functions.Traced.assertRounding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ee4f.internal.loops.scalar.Sample.Value;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarIntegralsTest {
  private static final int TRIALS = 12;

  private final Random random = new Random(1);

  static Stream<String> patterns() {
    return Stream.concat(Sample.FINITE.stream(), Sample.SINGULAR.stream());
  }

  private Sample narrow(String pattern) {
    return new Sample(pattern, random, 0.026, Math.pow(10, random.nextDouble(2, 7)));
  }

  /** Another order takes other roots and sheets, and another unit other logarithms. */
  @ParameterizedTest
  @MethodSource("patterns")
  void orderOfLinesAndUnitDoNotMatterInDoubleDouble(String pattern) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Sample sample = narrow(pattern);
      List<Integer> order = new ArrayList<>(sample.order());
      Collections.shuffle(order, random);
      assertRounding(
          4,
          Precision.DOUBLE_DOUBLE,
          x -> {
            Laurent plain = sample.trace(x, sample.order(), 1e4);
            Laurent other =
                sample
                    .trace(x.stream().map(number -> number.times(7)).toList(), order, 7e4)
                    .times(Complex.of(Math.pow(7, sample.size - 2)));
            return List.of(
                plain.finite().minus(other.finite()),
                Complex.of(plain.magnitude().plus(other.magnitude())));
          },
          sample.parts());
    }
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void errorEstimateIsHonestAndSmall(String pattern) {
    double[] estimates = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      Sample sample = narrow(pattern);
      Value value = sample.value(Precision.DOUBLE);
      double ratio = value.distance(sample.value(Precision.DOUBLE_DOUBLE)) / value.error();
      assertTrue(ratio < 10, "the error is " + ratio + " times its estimate");
      estimates[trial] = value.error() / value.abs();
    }
    Arrays.sort(estimates);
    assertEquals(0, estimates[TRIALS / 2], 1e-13);
  }

  /** Above thresholds, −i0 must choose the side that a width chooses. */
  @ParameterizedTest
  @ValueSource(
      strings = {"00R", "00R 02", "0RR", "0RR 01", "0RR 01 02", "CRR", "RRR", "0CCR 01 02"})
  void realMassesAreTheLimitOfNarrowOnes(String pattern) {
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      Sample sample = new Sample(pattern, random, 0.026, 3e5);
      if (pattern.equals("RRR")) {
        // Real momenta, here those of a decay.
        sample.set(1, 2, 1.3e6);
      }
      Value real = sample.value(Precision.DOUBLE);
      Arrays.setAll(sample.width, i -> Math.max(sample.width[i], 1e-13));
      assertEquals(0, real.distance(sample.value(Precision.DOUBLE)) / real.abs(), 1e-9);
    }
  }

  /** Equal invariants make denominators vanish, and so does an invariant on a real mass shell. */
  @ParameterizedTest
  @MethodSource("patterns")
  void coincidencesAreTheLimitOfTheirNeighbours(String pattern) {
    Sample sample = narrow(pattern);
    double shell = sample.mass2[sample.size - 1];
    for (double common : new double[] {-3e3, 7e4, shell > 0 ? shell : 1}) {
      setInvariants(sample, common, 1e-11);
      Value neighbour = sample.value(Precision.DOUBLE_DOUBLE);
      setInvariants(sample, common, 0);
      for (Precision precision : Precision.values()) {
        Value value = sample.value(precision);
        double distance = value.distance(neighbour);
        assertEquals(0, distance / neighbour.abs(), 1e-6, precision + " at " + common);
        assertTrue(distance < 10 * value.error() + 1e-8 * value.abs(), "estimate at " + common);
      }
    }
  }

  private static void setInvariants(Sample sample, double common, double spread) {
    for (int j = 0; j < sample.size; j++) {
      for (int i = 0; i < j; i++) {
        if (sample.invariants[i][j] != 0) {
          sample.set(i, j, common * (1 + spread * Math.sin(i + 4.0 * j)));
        }
      }
    }
  }

  /** The Källén function of 30², 50² and 80² is zero, which makes two roots meet. */
  @ParameterizedTest
  @ValueSource(strings = {"000", "00C", "0RR", "CCR"})
  void trianglesAreSmoothAtThePairThreshold(String pattern) {
    Sample sample = narrow(pattern);
    sample.set(0, 1, 900);
    sample.set(0, 2, 2500);
    sample.set(1, 2, 6400 + 1e-8);
    Value above = sample.value(Precision.DOUBLE_DOUBLE);
    sample.set(1, 2, 6400);
    assertEquals(0, above.distance(sample.value(Precision.DOUBLE)) / above.abs(), 1e-8);
  }

  /** Vertex corrections at a small momentum transfer must not lose digits. */
  @ParameterizedTest
  @ValueSource(strings = {"00C 02 12", "0CC 01 02", "00C 01 02"})
  void trianglesWithOneInvariantKeepTheirDigitsWhenItIsTiny(String pattern) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Sample sample = new Sample(pattern, random, 0.026, 1e-6);
      Value value = sample.value(Precision.DOUBLE);
      assertEquals(0, value.distance(sample.value(Precision.DOUBLE_DOUBLE)) / value.abs(), 2e-15);
    }
  }

  @Test
  void unsupportedPatternIsNamedWhileTracing() {
    Sample sample = narrow("CCCR 12");
    assertEquals(
        "no formula for a scalar integral with masses (complex, complex, complex, real)"
            + " and light-like legs (12)",
        assertThrows(IllegalArgumentException.class, () -> sample.value(Precision.DOUBLE))
            .getMessage());
  }
}
