package org.ee4f;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ee4f.internal.amplitudes.DipoleEndpoint;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Traced;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;
import org.junit.jupiter.api.Test;

/** The double-pole approximation against the complete loop, of which it is a limit. */
class DoublePoleTest {
  private static final double MW = Parameters.PAPER.get(Input.MW);
  private static final double MZ = Parameters.PAPER.get(Input.MZ);

  /** By how much the widths, and the distances from the mass shell, are scaled down. */
  private static final double SHRINK = 1e-3;

  private static Evaluator evaluator(double widthOfW, double widthOfZ, WidthScheme scheme) {
    return Evaluator.builder(FinalState.SEMILEPTONIC)
        .parameters(Parameters.PAPER.with(Map.of(Input.GW, widthOfW, Input.GZ, widthOfZ)))
        .widthScheme(scheme)
        .backend("jvm")
        .threads(1)
        .build();
  }

  private static double[][] points(double spread) {
    Random random = new Random(3);
    return DoubleStream.of(175, 175, 200, 200, 200, 365, 500, 500, 1000)
        .mapToObj(
            energy ->
                Points.withMasses(
                    energy,
                    MW + spread * random.nextGaussian(),
                    MW + spread * random.nextGaussian(),
                    random))
        .toArray(double[][]::new);
  }

  /** Im Σ(M²)/M of massless fermions at lowest order. */
  private static double[] bornWidths() {
    double unit = Math.sqrt(2) * Parameters.PAPER.get(Input.GF) / (12 * Math.PI);
    double sine2 = 1 - MW * MW / (MZ * MZ);
    double couplings = 10.5 - 20 * sine2 + 160.0 / 6 * sine2 * sine2;
    return new double[] {9 * unit * Math.pow(MW, 3), couplings * unit * Math.pow(MZ, 3)};
  }

  /**
   * The complete loop also has the imaginary parts of the counterterms. They undo what the widths
   * do to the Born term outside the W's propagators, and that is found from the Born terms.
   */
  @Test
  void isTheLimitOfTheCompleteLoopForNarrowBosons() {
    double widthOfW = SHRINK * bornWidths()[0];
    double widthOfZ = SHRINK * bornWidths()[1];
    Momenta batch = Points.batch(points(widthOfW));
    try (Evaluator complex = evaluator(widthOfW, widthOfZ, WidthScheme.COMPLEX_MASS);
        Evaluator fixed = evaluator(widthOfW, widthOfZ, WidthScheme.FIXED_WIDTH);
        Evaluator widerZ = evaluator(widthOfW, 2 * widthOfZ, WidthScheme.FIXED_WIDTH)) {
      LoopResults full = complex.loop(batch);
      LoopResults pole = complex.loop(batch, Virtual.DPA);
      TreeResults plain = fixed.tree(batch);
      TreeResults wider = widerZ.tree(batch);
      for (int i = 0; i < batch.size(); i++) {
        double undone = (full.born(i) - 2 * plain.born(i) + wider.born(i)) / SHRINK;
        double born = full.born(i);
        assertEquals(born, pole.born(i), 1e-12 * born);
        assertEquals(full.virt(i) + undone, pole.virt(i), 0.1 * SHRINK * born);
      }
    }
  }

  @Test
  void hasTheInfraredPolesOfTheCompleteLoopAndIsTheSameInAnyFrame() {
    double[][] points = points(3);
    Random random = new Random(4);
    double[][] moved = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      moved[i] = Points.inAnotherFrame(points[i], random);
    }
    try (Evaluator evaluator = evaluator(2.1, 2.5, WidthScheme.COMPLEX_MASS)) {
      LoopResults full = evaluator.loop(Points.batch(points));
      LoopResults pole = evaluator.loop(Points.batch(points), Virtual.DPA);
      LoopResults elsewhere = evaluator.loop(Points.batch(moved), Virtual.DPA);
      assertEquals(0, pole.failedCount());
      for (int i = 0; i < points.length; i++) {
        double allowed = 1e-7 * full.born(i);
        assertEquals(full.pole1(i), pole.pole1(i), allowed);
        assertEquals(full.pole2(i), pole.pole2(i), allowed);
        assertEquals(pole.virt(i), elsewhere.virt(i), allowed);
      }
    }
  }

  /** The widths are small, since they make the Born term itself differ. */
  @Test
  void onlyTheImaginaryPartsTellAPointFromItsMirrorImage() {
    double[] point = points(3 * SHRINK)[2];
    double[] image = point.clone();
    for (int x = 1; x < image.length; x += 4) {
      image[x] = -image[x];
    }
    try (Evaluator evaluator = evaluator(2.1 * SHRINK, 2.5 * SHRINK, WidthScheme.FIXED_WIDTH)) {
      LoopResults real = evaluator.loop(Points.batch(point, image), Virtual.DPA_REAL);
      LoopResults whole = evaluator.loop(Points.batch(point, image), Virtual.DPA);
      assertEquals(whole.born(0), real.born(0));
      assertEquals(real.virt(0), real.virt(1), 1e-5 * real.born(0));
      assertTrue(Math.abs(whole.virt(0) - whole.virt(1)) > 1e-3 * whole.born(0));
    }
  }

  /** The singular part stays with the point's own Born term, whose widths a mirror does change. */
  @Test
  void realPartIsTheMeanOfTwoEvaluations() {
    double[][] points = points(3);
    double[][] images = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      images[i] = points[i].clone();
      for (int z = 3; z < images[i].length; z += 4) {
        images[i][z] = -images[i][z];
      }
    }
    try (Evaluator evaluator = evaluator(2.1, 2.5, WidthScheme.FIXED_WIDTH)) {
      LoopResults real = evaluator.loop(Points.batch(points), Virtual.DPA_REAL);
      LoopResults own = evaluator.loop(Points.batch(points), Virtual.DPA);
      LoopResults image = evaluator.loop(Points.batch(images), Virtual.DPA);
      assertEquals(0, real.failedCount());
      for (int i = 0; i < points.length; i++) {
        double singular = singularFactor(points[i]);
        double ownRest = own.virt(i) - singular * own.born(i);
        double imageRest = image.virt(i) - singular * image.born(i);
        double allowed = (real.accuracy(i) + own.accuracy(i) + image.accuracy(i)) * own.born(i);
        assertEquals((ownRest + imageRest) / 2 + singular * own.born(i), real.virt(i), allowed);
        assertEquals(own.pole1(i), real.pole1(i), 1e-7 * own.born(i));
        assertEquals(own.pole2(i), real.pole2(i), 1e-7 * own.born(i));
      }
    }
  }

  /** Minus the endpoint at the default scale of 100 GeV. */
  private static double singularFactor(double[] point) {
    double endpoint =
        Traced.run(
            Precision.DOUBLE,
            arguments -> {
              List<Real> p = Complex.parts(arguments);
              Real factor =
                  DipoleEndpoint.factor(
                      Process.of(FourFermions.of(FinalState.SEMILEPTONIC)),
                      DipoleEndpoint::charge,
                      (i, j) -> FourVector.at(p, i).dot(FourVector.at(p, j)).times(2),
                      Real.of(1e4));
              return List.of(Complex.of(factor));
            },
            point)[0];
    return -Parameters.PAPER.alpha() / (2 * Math.PI) * endpoint;
  }

  @Test
  void failsBelowThreshold() {
    try (Evaluator evaluator = evaluator(2.1, 2.5, WidthScheme.COMPLEX_MASS)) {
      Momenta batch = Points.batch(Points.random(150, new Random(5)));
      assertTrue(evaluator.loop(batch, Virtual.DPA).isFailed(0));
      assertTrue(evaluator.loop(batch, Virtual.DPA_REAL).isFailed(0));
    }
  }
}
