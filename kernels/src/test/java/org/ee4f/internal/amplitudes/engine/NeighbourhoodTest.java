package org.ee4f.internal.amplitudes.engine;

import static org.ee4f.internal.amplitudes.Output.ACCURACY;
import static org.ee4f.internal.amplitudes.Output.BORN_LEFT;
import static org.ee4f.internal.amplitudes.Output.VIRT_LEFT;
import static org.ee4f.internal.amplitudes.engine.Neighbourhood.POINTS_IN_A_RUN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.Output;
import org.junit.jupiter.api.Test;

/** Interpolation of a made-up loop whose value is known everywhere. */
class NeighbourhoodTest {
  private static double[][] cubic(double[][] momenta) {
    double[][] results = new double[Output.values().length][momenta[0].length];
    Arrays.fill(BORN_LEFT.in(results), 2);
    Arrays.setAll(VIRT_LEFT.in(results), i -> momenta[9][i] * momenta[14][i] * momenta[23][i]);
    return results;
  }

  @Test
  void manyPointsAreInterpolatedInRunsOfBoundedSize() {
    int points = 2 * (POINTS_IN_A_RUN + 3);
    Random random = new Random(2);
    double[][] momenta =
        Stream.generate(() -> random.doubles(points).toArray()).limit(24).toArray(double[][]::new);
    double[][] results = cubic(momenta);
    for (int i = 1; i < points; i += 2) {
      VIRT_LEFT.in(results)[i] = Double.NaN;
      ACCURACY.in(results)[i] = Double.NaN;
    }
    List<Integer> runs = new ArrayList<>();
    Neighbourhood.improve(
        momenta,
        results,
        near -> {
          runs.add(near[0].length);
          return cubic(near);
        });
    assertEquals(List.of(POINTS_IN_A_RUN * Stencil.SIZE, 3 * Stencil.SIZE), runs);
    double[] expected = VIRT_LEFT.in(cubic(momenta));
    for (int i = 0; i < points; i++) {
      assertEquals(expected[i], VIRT_LEFT.in(results)[i], 1e-14);
    }
  }
}
