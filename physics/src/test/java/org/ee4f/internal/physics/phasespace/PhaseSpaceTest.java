package org.ee4f.internal.physics.phasespace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.radiation.PhotonDensities;
import org.ee4f.internal.physics.radiation.PhotonSampler;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseSpaceTest {
  /** Broad resonances, so that the volume converges quickly. */
  private static final Parameters BROAD =
      Parameters.PAPER.with(Map.of(Input.GW, 30.0, Input.GZ, 30.0));

  /** Φₙ = (2π)^(4−3n) (π/2)^(n−1) s^(n−2) / ((n−1)! (n−2)!) for massless particles. */
  private static double volume(int n, double s) {
    return Math.pow(2 * Math.PI, 4 - 3 * n)
        * Math.pow(Math.PI / 2, n - 1)
        * Math.pow(s, n - 2)
        / (CombinatoricsUtils.factorialDouble(n - 1) * CombinatoricsUtils.factorialDouble(n - 2));
  }

  /** W pairs; a single W with t-channel photons; Z pairs with photons that turn into pairs. */
  @ParameterizedTest
  @CsvSource({"2, -1, 13, -14", "2, -1, 11, -12", "13, -13, 2, -2", "11, -11, 11, -11"})
  void fourFermionsFillTheirVolumeInAMovingFrame(int first, int second, int third, int fourth) {
    TableLayout layout = Evaluation.layout();
    Process process = Process.of(List.of(first, second, third, fourth));
    FermionSampler sampler = new FermionSampler(new Channels(process), layout);
    Evaluation.assertMean(
        volume(4, 4 * 60 * 90),
        0.01,
        Evaluation.settings(process, 200, BROAD),
        layout,
        point -> {
          FermionSampler.Placed placed =
              sampler.draw(Collider.NOMINAL, point).at(Real.of(0.6), Real.of(0.9));
          return placed.correction().over(sampler.outline(placed.point()));
        });
  }

  @Test
  void wPairsLeadTheHistories() {
    Channels channels = new Channels(Evaluation.process("semileptonic"));
    assertEquals(List.of(0b001100, 0b110000), channels.leadingResonances());
    assertEquals(Set.of(Mass.Z), channels.annihilation());
  }

  @ParameterizedTest
  @ValueSource(strings = {"leptonic", "hadronic"})
  void fiveParticlesFillTheirVolume(String process) {
    TableLayout layout = Evaluation.layout();
    Channels channels = new Channels(Evaluation.process(process));
    Charges charges = new Charges(Evaluation.process(process));
    PhotonSampler sampler =
        new PhotonSampler(
            new FermionSampler(channels, layout),
            Collider.NOMINAL,
            new Subtraction(charges, channels, Collider.NOMINAL),
            charges,
            new PhotonDensities(channels, layout));
    Evaluation.assertMean(
        volume(5, 200 * 200),
        0.02,
        Evaluation.settings(Evaluation.process(process), 200, BROAD),
        layout,
        point -> {
          FermionSampler.Placed placed = sampler.draw(point);
          Real weight = placed.correction().over(sampler.outline(placed.point()));
          return weight.isFinite().keep(weight);
        });
  }

  @Test
  void lossesFillTheUnitInterval() {
    TableLayout layout = Evaluation.layout();
    Process process = Evaluation.process("leptonic");
    Density losses = new PhotonDensities(new Channels(process), layout).beamLoss("loss");
    Evaluation.assertMean(
        1,
        1e-3,
        Evaluation.settings(process, 500, Parameters.PAPER),
        layout,
        point -> losses.at(losses.draw(point.next()).value()).reciprocal());
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 161, 3000})
  void pointsAreOnShellAndConserveMomentum(double energy) {
    TableLayout layout = Evaluation.layout();
    Process process = Evaluation.process("hadronic");
    FermionSampler sampler = new FermionSampler(new Channels(process), layout);
    Settings settings =
        Evaluation.settings(process, energy, Parameters.PAPER).with(layout.settings());
    int points = 4096;
    double[][] columns =
        Evaluation.columns(
            settings,
            Evaluation.distorted(settings, layout, points),
            points,
            number -> {
              PhasePoint point =
                  sampler
                      .draw(Collider.NOMINAL, Evaluation.point(number))
                      .at(Real.of(0.3), Real.ONE)
                      .point();
              List<Real> defects =
                  new ArrayList<>(
                      point.outgoing().stream()
                          .reduce(point.leg(0).plus(point.leg(1)), FourVector::minus)
                          .times(Real.of(1 / energy))
                          .components());
              point.outgoing().forEach(p -> defects.add(p.dot(p).over(p.e().abs().times(p.e()))));
              return defects;
            });
    Arrays.stream(columns).forEach(column -> assertArrayEquals(new double[points], column, 1e-9));
  }
}
