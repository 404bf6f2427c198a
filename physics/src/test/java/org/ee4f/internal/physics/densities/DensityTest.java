package org.ee4f.internal.physics.densities;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.sampling.PowerLaw;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;

class DensityTest {
  private static final double ALPHA = 1 / 137.035999;
  private static final double ELECTRON = 0.000510998928;

  /** The thresholds of eMELA. */
  private static Moments withLightQuarks() {
    Map<Species, Double> masses =
        Map.of(
            Species.ELECTRON,
            ELECTRON,
            Species.MUON,
            0.10566,
            Species.TAU,
            1.77686,
            Species.UP,
            0.00216,
            Species.CHARM,
            1.27,
            Species.DOWN,
            0.00467,
            Species.STRANGE,
            0.093,
            Species.BOTTOM,
            4.18);
    return new Moments(Running.of(ALPHA, 161, Species.LIGHT, masses::get));
  }

  private static Settings fitted(Moments moments) {
    return Evaluation.defined(values -> FittedDensity.define(values, moments));
  }

  /**
   * From eMELA 1.0 at NLL, Δ and MS-bar, with α given at m_e and no W in its running: 1 − x, the
   * densities of the electron and of the positron at 161 GeV, and how far the positrons of the
   * non-singlet kernel may move their difference.
   */
  private static final double[][] EMELA = {
    {0.9, 4.0855741218e-02, 5.1899970943e-03, 2e-3},
    {0.5, 7.6381012200e-02, 3.3086810858e-04, 2e-5},
    {0.3, 1.4577142686e-01, 1.3831957914e-04, 1e-5},
    {0.1, 4.9087683318e-01, 3.8656417240e-05, 1e-5},
    {0.01, 4.6084717717, 3.5482115152e-06, 1e-5},
    {1e-4, 3.5006697732e+02, 0, 1e-5},
    {1e-6, 2.6808741743e+04, 0, 1e-5},
    {1e-9, 1.8162241339e+07, 0, 1e-5},
    {1e-14, 9.3917389410e+11, 0, 1e-5}
  };

  @Test
  void kernelsMeetEmela() {
    Settings settings = fitted(withLightQuarks());
    for (double[] row : EMELA) {
      assertEquals(
          1,
          Evaluation.of(settings, FittedDensity.at(Real.of(row[0]))) / (row[1] - row[2]),
          row[3],
          "at " + row[0]);
    }
    assertEquals(125.75514673, 1 / (2 * Math.PI * withLightQuarks().running().coupling()), 1e-6);
  }

  @Test
  void theSeriesFollowsTheInverseTransformAndItsNorm() {
    Moments moments = new Moments(Running.of(ALPHA, ELECTRON, 240, Species.LIGHT));
    int points = 20_000;
    // The loss is t^(1/β) for a uniform t.
    double[][] columns =
        Evaluation.columns(
            fitted(moments),
            new double[1],
            points,
            number -> {
              Real exponent = Real.of(moments.softExponent());
              Real loss = PowerLaw.root(number.plus(0.5).over(points), exponent);
              Real value = FittedDensity.at(loss);
              return List.of(loss, value, value.over(PowerLaw.density(loss, exponent)));
            });
    assertEquals(moments.norm(), Arrays.stream(columns[2]).average().orElseThrow(), 1e-6);
    for (int i = 1; i < points; i += 199) {
      assertEquals(
          1,
          columns[1][i] / moments.density(-Math.log1p(-columns[0][i])),
          1e-6,
          "at " + columns[0][i]);
    }
  }

  @Test
  void theFirstOrderIsTheSplittingFunctionTimesTheLogarithm() {
    double weak = ALPHA / 1000;
    Moments moments = new Moments(Running.of(weak, ELECTRON, 161, Species.LIGHT));
    for (double x : new double[] {0.2, 0.6, 0.95}) {
      double first = weak / Math.PI * Math.log(161 / ELECTRON) * (1 + x * x) / (1 - x);
      assertEquals(1, moments.density(-Math.log(x)) / first, 3e-4);
    }
  }
}
