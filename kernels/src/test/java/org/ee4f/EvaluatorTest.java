package org.ee4f;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.WPairLoop;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Identities that the one-loop amplitude has to obey. */
class EvaluatorTest {
  private static final FinalState STATE = FinalState.SEMILEPTONIC;
  private static final Evaluator EVALUATOR = Evaluator.builder(STATE).build();

  private final Random random = new Random(7);
  private final double[][] points =
      DoubleStream.of(90, 120, 161, 200, 365, 500, 1000, 2000)
          .flatMap(energy -> DoubleStream.generate(() -> energy).limit(8))
          .mapToObj(energy -> Points.random(energy, random))
          .toArray(double[][]::new);
  private final LoopResults results = EVALUATOR.loop(Points.batch(points));

  @AfterAll
  static void close() {
    EVALUATOR.close();
  }

  @Test
  void ultravioletPolesCancel() {
    WPairLoop loop = new WPairLoop(Process.of(FourFermions.of(STATE)), Method.USUAL, 10);
    double[][] outputs = new double[Output.values().length][points.length];
    Settings settings = Model.settings(Parameters.PAPER, WidthScheme.COMPLEX_MASS, 100);
    JvmBackend.PORTABLE
        .load(loop.build(loop.outputs()), Precision.DOUBLE_DOUBLE, settings)
        .run(Points.batch(points).columns(), outputs, 0, points.length);
    for (int i = 0; i < points.length; i++) {
      double allowed = (results.accuracy(i) + 1e-14) * results.born(i);
      assertEquals(results.virtLeft(i), Output.VIRT_LEFT.in(outputs)[i], allowed);
      assertEquals(results.virtRight(i), Output.VIRT_RIGHT.in(outputs)[i], allowed);
    }
  }

  @Test
  void infraredPolesMatchTheClosedFormula() {
    double[] charges =
        DoubleStream.concat(DoubleStream.of(-1, 1), DoubleStream.of(STATE.charges())).toArray();
    double factor = Parameters.PAPER.alpha() / (2 * Math.PI);
    for (int n = 0; n < points.length; n++) {
      double squares = DoubleStream.of(charges).map(q -> q * q).sum();
      double logarithms = 0;
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < i; j++) {
          logarithms += 2 * charges[i] * charges[j] * Math.log(1e4 / (2 * dot(points[n], i, j)));
        }
      }
      double allowed = results.accuracy(n) + 1e-13;
      assertEquals(-factor * squares, results.pole2(n) / results.born(n), allowed);
      assertEquals(
          factor * (logarithms - 1.5 * squares), results.pole1(n) / results.born(n), allowed);
    }
  }

  private static double dot(double[] point, int i, int j) {
    double product = point[4 * i] * point[4 * j];
    for (int k = 1; k < 4; k++) {
      product -= point[4 * i + k] * point[4 * j + k];
    }
    return product;
  }

  @Test
  void everyFrameGivesTheSame() {
    Momenta moved = Momenta.fourFermions(points.length);
    for (double[] point : points) {
      moved.add(Points.inAnotherFrame(point, random));
    }
    LoopResults other = EVALUATOR.loop(moved);
    TreeResults trees = EVALUATOR.tree(moved);
    for (int i = 0; i < points.length; i++) {
      double born = results.born(i);
      assertEquals(born, other.born(i), 1e-9 * born);
      assertEquals(born, trees.born(i), 1e-9 * born);
      double allowed = results.accuracy(i) + other.accuracy(i) + 1e-9;
      assertEquals(results.virt(i), other.virt(i), allowed * born);
    }
  }

  @Test
  void scaleDependenceFollowsFromThePoles() {
    try (Evaluator rescaled = Evaluator.builder(STATE).scale(7).build()) {
      LoopResults other = rescaled.loop(Points.batch(points));
      double l = Math.log(49 / 1e4);
      for (int i = 0; i < points.length; i++) {
        double expected = results.virt(i) + l * results.pole1(i) + l * l / 2 * results.pole2(i);
        double allowed = 10 * results.accuracy(i) + other.accuracy(i);
        assertEquals(expected, other.virt(i), allowed * results.born(i));
      }
    }
  }

  @Test
  void pointDoesNotDependOnItsBatch() {
    for (int i : new int[] {0, 13, 63}) {
      assertEquals(results.virt(i), EVALUATOR.loop(Points.batch(points[i])).virt(0));
    }
    assertEquals(0, EVALUATOR.loop(Points.batch()).size());
  }

  /** All momenta lie in the x-z plane, where the reduction of hexagons divides by zero. */
  @Test
  void planarPointLiesBetweenItsNeighbours() {
    double[] planar = {
      100, 0, 0, 100, 100, 0, 0, -100, 50, 40, 0, 30, 50, -14, 0, 48, 50, -40, 0, -30, 50, 14, 0,
      -48
    };
    LoopResults near =
        EVALUATOR.loop(
            Points.batch(planar, Points.twisted(planar, 1e-4), Points.twisted(planar, -1e-4)));
    assertTrue(near.isRescued(0));
    assertEquals(0, near.failedCount());
    assertEquals((near.virt(1) + near.virt(2)) / 2, near.virt(0), 1e-7 * near.born(0));
  }

  @Test
  void singularPointIsCountedAsFailed() {
    double[] muonAlongTheBeam = {
      100, 0, 0, 100, 100, 0, 0, -100, 50, 40, 0, 30, 50, 0, 0, 50, 50, 0, 0, -50, 50, -40, 0, -30
    };
    LoopResults singular = EVALUATOR.loop(Points.batch(muonAlongTheBeam, points[20]));
    assertTrue(singular.isFailed(0));
    assertFalse(singular.isFailed(1));
  }

  @Test
  void loopsRefuseWhatIsDefinedAtTreeLevelOnly() {
    assertThrows(IllegalArgumentException.class, () -> EVALUATOR.loop(Momenta.withPhoton(1)));
    try (Evaluator fixed = Evaluator.builder(STATE).widthScheme(WidthScheme.FIXED_WIDTH).build()) {
      assertThrows(IllegalArgumentException.class, () -> fixed.loop(Points.batch(points)));
    }
  }

  @Test
  void widthOfTheWIsThePapers() {
    assertEquals(
        1, Evaluator.wWidth(Parameters.PAPER, 1 / 137.03599911, 0.1187) / 2.09269848, 3e-4);
  }

  /** The logarithms of the regulator are a third of the width, and have to cancel. */
  @Test
  void widthOfTheWDoesNotDependOnItsRegulator() {
    WidthOfW.Corrections narrow =
        WidthOfW.withWidths(Parameters.PAPER.with(Map.of(Input.GW, 1e-3, Input.GZ, 1e-3)));
    WidthOfW.Corrections wide =
        WidthOfW.withWidths(Parameters.PAPER.with(Map.of(Input.GW, 1e-2, Input.GZ, 1e-2)));
    assertEquals(narrow.leptons(), wide.leptons(), 2e-5);
    assertEquals(narrow.quarks(), wide.quarks(), 2e-5);
  }
}
