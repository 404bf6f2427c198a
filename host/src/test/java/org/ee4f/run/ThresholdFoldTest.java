package org.ee4f.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.densities.Moments;
import org.ee4f.internal.physics.densities.Running;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Folded runs at the W-pair threshold, against folds that the test makes by quadrature from scans
 * at the orders {@code born} and {@code nlo}. There are no cuts, so totals can be folded. The
 * formulas are those of docs/densities.md, and errors count three times.
 */
class ThresholdFoldTest {
  private static final double ENERGY = 161;
  private static final double MASS = 80.425;
  private static final double WIDTH = 2.1;
  private static final double ALPHA = 1 / 137.03599911;
  private static final double ELECTRON = 0.51099892e-3;
  private static final double COUPLING = ALPHA / (2 * Math.PI);
  private static final double PRECISION = 1e-3;

  /** The size of what the test's structure function lacks: (β/2)³, with β/2 = 0.056. */
  private static final double THIRD_ORDER = 2e-4;

  private static final Run SHARP =
      Run.defaults()
          .set("process", "leptonic")
          .set("cuts", "none")
          .set("set.gw", WIDTH)
          .set("precision", PRECISION);
  private static final Run FOLDED = SHARP.set("sqrts", ENERGY).set("isr_matching", "folded");

  private static LineShape born;

  /** [P]₊ ⊗ σ₀ for both beams. */
  private static LineShape collinear;

  /** σ̂/σ₀, with the collision's own energy as the scale. */
  private static LineShape hardFactor;

  private static RunResult folded;
  private static JsonNode variations;

  @BeforeAll
  static void integrate(@TempDir Path out) throws IOException {
    // At the lowest of these energies, σ₀ is about 10⁻³ of that at the threshold.
    List<RunResult> lowest =
        SHARP
            .set("order", "born")
            .set("precision", PRECISION / 3)
            .set("sqrts", "100,115,130,142,150,153,155,157,158,159,160,161,162,163")
            .integrate();
    LineShape logarithm = LineShape.through(lowest, own -> Math.log(own.born().value()));
    born = energy -> energy < 100 ? 0 : Math.exp(logarithm.at(energy));
    collinear = born.foldedWithPlus(loss -> 2 * (1 + (1 - loss) * (1 - loss)) / loss);
    hardFactor =
        LineShape.through(
            SHARP
                .set("order", "nlo")
                .set("sqrts", "150,153,156,158.5,161")
                .set("seed", 2)
                .integrate(),
            own ->
                1
                    + own.correction().value()
                    - COUPLING
                        * (2 * Math.log(own.energy() / ELECTRON) - 1)
                        * collinear.at(own.energy())
                        / born.at(own.energy()));
    folded =
        FOLDED
            .set(
                "vary",
                "structure_functions=nll;threshold_terms=coulomb;structure_functions=nll,mw=80.225")
            .set("ratio_precision", 0.02)
            .set("seed", 3)
            .set("out", out)
            .integrate()
            .get(0);
    variations = new ObjectMapper().readTree(out.resolve("result.json").toFile()).get("variations");
  }

  private static Estimate variation(int number, String field) {
    JsonNode estimate = variations.get(number).get(field);
    return new Estimate(estimate.get("value").asDouble(), estimate.get("error").asDouble());
  }

  /** The structure function of LEP2 (hep-ph/9602351), with hard photons up to β². */
  private static double leadingLogarithms(double loss) {
    double beta = 4 * COUPLING * (2 * Math.log(ENERGY / ELECTRON) - 1);
    double x = 1 - loss;
    double soft = Math.exp(beta / 2 * (0.75 - Gamma.GAMMA)) / Gamma.gamma(1 + beta / 2);
    double second =
        (1 + 3 * x * x) / loss * Math.log1p(-loss) + 4 * (1 + x) * Math.log(loss) + 5 + x;
    return soft * beta / 2 * Math.pow(loss, beta / 2 - 1)
        - beta / 4 * (1 + x)
        - beta * beta / 32 * second;
  }

  private static double fold(LineShape hard, DoubleUnaryOperator density) {
    return hard.foldedWith(density).foldedWith(density).at(ENERGY);
  }

  /** Returns σ̂ for densities at μ = √s, which leave it the term a [ln(ŝ/μ²) − constant] [P]₊. */
  private static LineShape sigmaHat(double coupling, double constant) {
    return energy ->
        hardFactor.at(energy) * born.at(energy)
            + coupling * (2 * Math.log(energy / ENERGY) - constant) * collinear.at(energy);
  }

  private static double leadingFold() {
    return fold(sigmaHat(COUPLING, 0), ThresholdFoldTest::leadingLogarithms);
  }

  /** The additive form is 2% higher. The fold has at most the error of one energy of its scan. */
  @Test
  void foldedFullIsTheFoldOfRunsAtNlo() {
    double fold = leadingFold();
    Estimate found = folded.crossSection();
    assertEquals(
        fold, found.value(), 3 * Math.hypot(found.error(), PRECISION * fold) + THIRD_ORDER * fold);
    assertEquals(0, folded.failedPoints());
  }

  /**
   * The test takes the density from its moments, which {@code DensityTest} holds against eMELA. The
   * errors of the scans cancel in the ratio of two folds, so its distance of 0.3% from 1 is
   * resolved.
   */
  @Test
  void nllDensitiesChangeTheRunAsTheyChangeTheFold() {
    Running running = Running.of(ALPHA, ELECTRON, ENERGY, Species.LIGHT);
    Moments moments = new Moments(running);
    double fold =
        fold(sigmaHat(running.coupling(), 1), loss -> moments.density(-Math.log1p(-loss)));
    Estimate ratio = variation(0, "ratio");
    assertEquals(fold / leadingFold(), ratio.value(), 3 * ratio.error() + THIRD_ORDER);
  }

  /**
   * In the Green function of the Coulomb potential, two photons add α²π²/12|z| of the lowest order,
   * where z = (2M − √s − iΓ)/M. That lowest order misses the complete Born term by a third, so the
   * estimate is no better. It does tell a term that is lost, doubled or of the wrong sign.
   */
  @Test
  void furtherCoulombPhotonsHaveTheSizeOfTheGreenFunctions() {
    LineShape twoPhotons =
        energy ->
            born.at(energy)
                * Math.pow(ALPHA * Math.PI, 2)
                / (12 * Math.hypot(2 - energy / MASS, WIDTH / MASS));
    double shift = fold(twoPhotons, ThresholdFoldTest::leadingLogarithms) / leadingFold();
    Estimate ratio = variation(1, "ratio");
    assertEquals(shift, ratio.value() - 1, 3 * ratio.error() + shift / 3);
  }

  /** The mass raises the cross section by a tenth, and the separate run has other points. */
  @Test
  void aVariationOfMassAndDensitiesIsASeparateRun() {
    Estimate own =
        FOLDED
            .set("structure_functions", "nll")
            .set("set.mw", 80.225)
            .set("seed", 4)
            .integrate()
            .get(0)
            .crossSection();
    Estimate varied = variation(2, "cross_section_fb");
    assertEquals(own.value(), varied.value(), 3 * Math.hypot(own.error(), varied.error()));
  }
}
