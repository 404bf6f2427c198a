package org.ee4f.internal.physics.beams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;

class BeamSamplerTest {
  private static final int POINTS = 40_000;

  private static double[][] shares(BeamProfile profile) {
    double[] table =
        DoubleStream.concat(
                Arrays.stream(new SobolPoints().keys(new Random(1)::nextLong, POINTS)),
                Arrays.stream(profile.spectrum().map(BeamSampler::numbers).orElse(new double[0])))
            .toArray();
    Settings settings =
        Evaluation.defined(
            values -> {
              values.put(Setting.BEAM_SPREAD.name(), profile.spread());
              values.put(Setting.IS_MIRRORED.name(), 0.0);
              values.put(TableLayout.END, (double) PointSequence.KEYS);
              profile.spectrum().ifPresent(spectrum -> BeamSampler.define(values, spectrum, 0));
            });
    BeamSampler sampler = new BeamSampler(BeamSampler.Shape.of(profile).orElseThrow());
    return Evaluation.columns(
        settings,
        table,
        POINTS,
        number -> {
          BeamSampler.Shares shares = sampler.draw(Evaluation.point(number));
          return List.of(shares.positron(), shares.electron());
        });
  }

  private static void assertMeans(Spectrum spectrum, double positron, double electron) {
    assertArrayEquals(new double[] {positron, electron}, spectrum.means(), 1e-5);
    double[][] shares = shares(BeamProfile.of(0, Optional.of(spectrum)));
    for (int beam = 0; beam < 2; beam++) {
      assertEquals(
          spectrum.means()[beam],
          StatUtils.mean(shares[beam]),
          4 * Math.sqrt(StatUtils.variance(shares[beam]) / POINTS));
    }
  }

  @Test
  void theSpreadIsGaussianAndIndependent() {
    double[][] shares = shares(BeamProfile.of(0.01, Optional.empty()));
    for (double[] beam : shares) {
      assertEquals(1, StatUtils.mean(beam), 2e-4);
      assertEquals(
          0.6827,
          Arrays.stream(beam).filter(x -> Math.abs(x - 1) < 0.01).count() / (double) POINTS,
          0.01);
    }
    assertEquals(0, new PearsonsCorrelation().correlation(shares[0], shares[1]), 0.02);
  }

  @Test
  void pairsKeepTheirWeightsAndTheirBeams() {
    assertMeans(
        new Spectrum(
            new double[] {0.2, 0.2, 1},
            new double[] {0.5, 9, 1},
            new double[] {1, 9, 0.75},
            List.of(),
            false,
            true),
        0.9,
        0.8);
  }

  /** The mean of 1 − x² is 2/3, and that of tan x up to π/4 is 2 ln 2/π. */
  @Test
  void binsFollowTheirMaps() {
    List<Spectrum.Bin> bins =
        List.of(
            new Spectrum.Bin(0, 1, Spectrum.Shape.POWER, 2, 0, 1, 1, -1),
            new Spectrum.Bin(0, Math.PI / 4, Spectrum.Shape.RESONANCE, 1, 0, 0, 1, 1));
    double tangent = 2 * Math.log(2) / Math.PI;
    assertMeans(
        new Spectrum(new double[] {1}, new double[] {0}, new double[] {1}, bins, false, false),
        tangent,
        2.0 / 3);
    assertMeans(
        new Spectrum(new double[] {1}, new double[] {0}, new double[] {1}, bins, true, false),
        (1 + tangent) / 3,
        (1 + tangent) / 3);
  }
}
