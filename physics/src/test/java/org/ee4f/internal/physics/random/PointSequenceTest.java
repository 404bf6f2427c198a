package org.ee4f.internal.physics.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;

class PointSequenceTest {
  private static double[][] coordinates(PointSequence sequence, long seed, int points) {
    return Evaluation.columns(
        Settings.NONE,
        sequence.keys(new Random(seed)::nextLong, points),
        points,
        sequence::coordinates);
  }

  /** The known answer of Salmon et al. for the counter 0 and the key 0. */
  @Test
  void philoxGivesThePublishedWords() {
    double[][] words =
        Evaluation.columns(
            Settings.NONE,
            new PhiloxPoints().keys(() -> 0, 1),
            1,
            zero -> PhiloxPoints.block(List.of(zero, zero, zero, zero)));
    assertArrayEquals(
        new long[] {0x6627e8d5L, 0xe169c58dL, 0xbc57ac4cL, 0x9b00dbd8L},
        Arrays.stream(words).mapToLong(word -> (long) word[0]).toArray());
  }

  @Test
  void independentPointsAreUniformAndUncorrelated() {
    double[][] axes = coordinates(new PhiloxPoints(), 1, 10_000);
    for (int axis = 0; axis < UnitPoint.DIMENSION; axis++) {
      assertTrue(
          new KolmogorovSmirnovTest()
                  .kolmogorovSmirnovStatistic(new UniformRealDistribution(), axes[axis])
              < 0.02);
      for (int other = 0; other < axis; other++) {
        assertEquals(0, new PearsonsCorrelation().correlation(axes[axis], axes[other]), 0.04);
      }
    }
  }

  @Property(seed = "1", tries = 10)
  void everyAxisOfSobolHasOnePointInEachStratum(
      @ForAll long key, @ForAll @IntRange(min = 1, max = 14) int digits) {
    int size = 1 << digits;
    for (double[] axis : coordinates(new SobolPoints(), key, size)) {
      assertEquals(size, Arrays.stream(axis).map(x -> Math.floor(x * size)).distinct().count());
      assertTrue(Arrays.stream(axis).allMatch(x -> x > 0 && x < 1));
    }
  }
}
