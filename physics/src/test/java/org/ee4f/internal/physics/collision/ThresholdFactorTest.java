package org.ee4f.internal.physics.collision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;

/** In the effective theory, for μ⁻ ν̄_μ u d̄ and the inputs of arXiv:0807.0102. */
class ThresholdFactorTest {
  private static final double MASS = 80.377;
  private static final double WIDTH = 2.09201;
  private static final Parameters PARAMETERS =
      Parameters.PAPER.with(
          Map.of(Input.MW, MASS, Input.GW, WIDTH, Input.MZ, 91.188, Input.MT, 174.2));
  private static final double ALPHA = PARAMETERS.alpha();

  private static Settings settings(ThresholdTerm term) {
    PhysicalInputs inputs =
        new PhysicalInputs(
            PARAMETERS,
            ALPHA,
            0.1199,
            0.51099892e-3,
            Densities.PAPER,
            Set.of(term),
            DpaChoice.USUAL);
    return Evaluation.defined(values -> ThresholdFactor.define(values, inputs, 1));
  }

  private static Complex distance(double energy) {
    return new Complex(2 - energy / MASS, -WIDTH / MASS);
  }

  /**
   * Beyond one photon, the Green function of the Coulomb potential has Im α Σ [1/(n − λ) − 1/n].
   */
  @Test
  void furtherPhotonsAreThoseOfTheGreenFunction() {
    for (double energy : new double[] {157, 160.754, 166}) {
      Complex lambda = distance(energy).sqrt().reciprocal().multiply(ALPHA / 2);
      double poles =
          IntStream.rangeClosed(1, 100_000)
              .mapToDouble(n -> lambda.negate().add(n).reciprocal().getImaginary())
              .sum();
      double own =
          Evaluation.of(
              settings(ThresholdTerm.COULOMB),
              new ThresholdFactor().overOnePhoton(Real.of(energy * energy)));
      assertEquals(1, own * distance(energy).getArgument() / -2 / poles, 2e-3);
    }
  }

  /** The paper's column has the third Coulomb photon too, which is below 0.01 fb. */
  @Test
  void theInterferenceFoldsToThePublishedShifts() {
    assertEquals(4.103 * ALPHA, WidthOfW.corrections(PARAMETERS).toZ(), 0.001 * ALPHA);
    assertArrayEquals(
        new double[] {0.000, 0.087, 0.544, 0.936, 1.207},
        DoubleStream.of(158, 161, 164, 167, 170).map(ThresholdFactorTest::folded).toArray(),
        0.015);
  }

  /** The two beams together radiate as one does with twice the exponent. */
  private static double folded(double energy) {
    int points = 4000;
    StructureFunction both = new StructureFunction(false);
    double[][] columns =
        Evaluation.columns(
            Evaluation.ofStructureFunction(2 * ALPHA, 2 * Math.log(energy / 0.51099892e-3))
                .with(settings(ThresholdTerm.INTERFERENCE)),
            new double[1],
            points,
            number -> {
              Draw loss = both.softPhotons().draw(number.plus(0.5).over(points));
              Real s = Real.ONE.minus(loss.value()).times(energy * energy);
              return List.of(
                  s,
                  new ThresholdFactor()
                      .overOnePhoton(s)
                      .times(both.at(loss.value()))
                      .over(loss.density()));
            });
    double weak = ALPHA / (1 - Math.pow(MASS / 91.188, 2));
    double scale =
        Math.PI
            * weak
            * weak
            / 27
            * 0.389379323e12
            * Math.pow(WidthOfW.lowestOrder(PARAMETERS) / WIDTH, 2)
            * (1 + 0.1199 / Math.PI);
    // The paper folds its terms from 155 GeV on.
    return IntStream.range(0, points)
            .filter(i -> columns[0][i] > 155 * 155)
            .mapToDouble(
                i ->
                    scale
                        / columns[0][i]
                        * -ALPHA
                        / 2
                        * distance(Math.sqrt(columns[0][i])).getArgument()
                        * columns[1][i])
            .sum()
        / points;
  }
}
