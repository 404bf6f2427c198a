package org.ee4f.internal.io.points;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OnShellTest {
  @Test
  void exactPointsKeepEveryBit() {
    double[] p = PointSamples.boost(PointSamples.EXACT, 0.1, 0.2, -0.3);
    OnShell onShell = new OnShell();
    double[] kept = p.clone();
    onShell.repair(kept);
    assertArrayEquals(p, kept);
    assertEquals(0, onShell.repairedCount());
  }

  @Property(seed = "1", tries = 500)
  void roundedPointsBecomeExactAndStayClose(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 16) int digits) {
    double[] p = PointSamples.point(seed);
    double[] repaired = repaired(PointSamples.rounded(p, digits));
    assertArrayEquals(p, repaired, 200 * (Math.pow(10, 1 - digits) + 1e-14));
  }

  @Property(seed = "2", tries = 300)
  void boostedPointsKeepTheirInvariants(
      @ForAll long seed,
      @ForAll @IntRange(min = -30, max = 30) int boost,
      @ForAll boolean oblique) {
    double[] p =
        PointSamples.boost(PointSamples.point(seed), oblique ? 0.4 * boost : 0, 0.0, boost);
    double tolerance = oblique ? 1e-4 * (1 + Math.abs(boost)) : 1e-4;
    assertSameInvariants(p, repaired(PointSamples.rounded(p, 8)), tolerance);
  }

  @Property(seed = "3", tries = 200)
  void softAndForwardParticlesKeepTheirInvariants(@ForAll long seed) {
    // A photon of 1 keV at 1 microradian from the e+, which recoils by less than the rounding.
    double[] p = Arrays.copyOf(PointSamples.point(seed), 28);
    System.arraycopy(new double[] {1e-6, 6e-13, 8e-13, 1e-6}, 0, p, 24, 4);
    assertSameInvariants(p, repaired(PointSamples.rounded(p, 8)), 1e-4);
  }

  @Property(seed = "4", tries = 200)
  void collinearParticlesKeepTheirAngle(@ForAll long seed) {
    double[] p = Arrays.copyOf(PointSamples.rounded(PointSamples.point(seed), 8), 28);
    for (int mu = 0; mu < 4; mu++) {
      p[24 + mu] = 0.25 * p[8 + mu];
      p[8 + mu] *= 0.75;
    }
    p[25] += 1e-7 * p[24];
    for (int i : new int[] {2, 6}) {
      p[4 * i] = FourVectors.length(p, i);
    }
    assertEquals(1, PointSamples.dot(repaired(p), 2, 6) / PointSamples.dot(p, 2, 6), 1e-4);
  }

  @Property(seed = "5", tries = 200)
  void eightDecimalPlacesAreEnough(@ForAll long seed) {
    double[] p = Arrays.copyOf(PointSamples.point(seed), 28);
    System.arraycopy(new double[] {7e-5 / 3, 2e-5 / 3, 1e-5, 2e-5}, 0, p, 24, 4);
    assertArrayEquals(
        p, repaired(Arrays.stream(p).map(x -> Math.rint(x * 1e8) / 1e8).toArray()), 1e-4);
  }

  @Test
  void planarEventsStayPlanar() {
    double[] p = {
      90, 0, 0, 90, 90, 0, 0, -90, 25, 15, 0, 20, 65, 60, 0, -25, 25, -15, 0, -20, 65, -60, 0, 25
    };
    p[9] += 1e-6;
    double[] repaired = repaired(p);
    for (int y = 2; y < 24; y += 4) {
      assertEquals(0, repaired[y]);
    }
  }

  @Property(seed = "6", tries = 300)
  void removingMassesKeepsEachBosonsMomentum(@ForAll long seed) {
    double[] p = PointSamples.point(seed, 0, 1.777, 0.1, 1.5);
    double[] massless = PointSamples.rounded(p, 11);
    assertTrue(new OnShell().repair(massless, new double[] {0, 0, 0, 1.777, 0.1, 1.5}));
    assertExact(massless);
    for (int i : new int[] {8, 9, 10, 11, 16, 17, 18, 19}) {
      assertEquals(p[i] + p[i + 4], massless[i] + massless[i + 4], 1e-7);
    }
    // The neutrino is massless already, so its direction in any frame is that in the W's.
    assertEquals(p[9] / p[8], massless[9] / massless[8], 1e-8);
  }

  @Property(seed = "7", tries = 300)
  void anErrorInTheFifthDigitIsRefused(@ForAll long seed, @ForAll @IntRange(max = 23) int index) {
    double[] p = PointSamples.point(seed);
    p[index] += 1e-2;
    assertThrows(IllegalArgumentException.class, () -> new OnShell().repair(p));
  }

  private static double[] repaired(double[] p) {
    double[] repaired = p.clone();
    new OnShell().repair(repaired);
    assertExact(repaired);
    return repaired;
  }

  private static void assertExact(double[] p) {
    for (int i = 0; i < p.length; i += 4) {
      assertEquals(p[i], Math.hypot(p[i + 1], Math.hypot(p[i + 2], p[i + 3])), 2.5e-15 * p[i]);
    }
    for (int mu = 0; mu < 4; mu++) {
      double sum = 0;
      for (int i = mu; i < p.length; i += 4) {
        sum += i < 8 ? p[i] : -p[i];
      }
      assertEquals(0, sum, 2.5e-15 * (p[0] + p[4]));
    }
  }

  private static void assertSameInvariants(double[] p, double[] q, double tolerance) {
    for (int i = 0; i < p.length / 4; i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(
            1, PointSamples.dot(q, i, j) / PointSamples.dot(p, i, j), tolerance, i + "·" + j);
      }
    }
  }
}
