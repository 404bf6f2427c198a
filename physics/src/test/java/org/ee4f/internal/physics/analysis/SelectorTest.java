package org.ee4f.internal.physics.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorTest {
  private static final Process PROCESS = Evaluation.process("leptonic");

  /** Energy, polar angle and azimuth in degrees of each outgoing particle. */
  private static double[] point(double... polar) {
    double[] point = new double[8 + polar.length / 3 * 4];
    for (int i = 0; i < polar.length / 3; i++) {
      double energy = polar[3 * i];
      double theta = Math.toRadians(polar[3 * i + 1]);
      double phi = Math.toRadians(polar[3 * i + 2]);
      point[8 + 4 * i] = energy;
      point[9 + 4 * i] = energy * Math.sin(theta) * Math.cos(phi);
      point[10 + 4 * i] = energy * Math.sin(theta) * Math.sin(phi);
      point[11 + 4 * i] = energy * Math.cos(theta);
    }
    return point;
  }

  private static Analysis analysis(Cuts cuts, Histogram... histograms) {
    return new Analysis(cuts, List.of(), List.of(histograms));
  }

  private static Settings settings(Analysis analysis) {
    return Evaluation.settings(PROCESS, 200, Parameters.PAPER, analysis);
  }

  private static double value(PaperObservable observable, DressedEvent event) {
    return Evaluation.of(settings(analysis(Cuts.NONE)), observable.of(event));
  }

  private static Selector.Selected select(Cuts cuts, double[] point) {
    return new Selector(Selector.Shape.of(analysis(cuts)), new Charges(PROCESS), History.IN_ORDER)
        .select(Evaluation.constant(point), Mask.NOWHERE.not());
  }

  private static boolean accepts(Cuts cuts, double[] point) {
    return Evaluation.of(settings(analysis(cuts)), select(cuts, point).passes().indicator()) > 0;
  }

  /** Asserts the energies of the four fermions and of the photon. */
  private static void assertDressed(Cuts cuts, double[] point, double... energies) {
    assertTrue(accepts(cuts, point));
    assertArrayEquals(
        energies,
        Evaluation.of(
            settings(analysis(cuts)),
            select(cuts, point).event().momenta().stream().map(FourVector::e).toList()));
  }

  private static double slot(Histogram histogram, double[] point) {
    Analysis analysis = analysis(Cuts.NONE, histogram);
    Settings settings = settings(analysis).with(new Settings(Map.of(TableLayout.END, 0.0)));
    DressedEvent event = select(Cuts.NONE, point).event();
    List<Real> fromJava =
        List.of(Table.inStretch(Real.of(analysis.edges().length), Real.ONE, Real.ZERO));
    double value =
        histogram.observable() instanceof Observable.InJava java
            ? java.function()
                .applyAsDouble(Evaluation.of(settings, PhasePoint.components(event.momenta())))
            : 0;
    double[] table =
        DoubleStream.concat(Arrays.stream(analysis.edges()), DoubleStream.of(value)).toArray();
    return Evaluation.columns(
        settings,
        table,
        1,
        number -> List.of(new Binning(0).slot(histogram.observable(), event, fromJava.iterator())))[
        0][0];
  }

  /** The τ⁺ is at the given angle; the neutrinos and the μ⁻ are central. */
  private static double[] withPhoton(double tauAngle, double energy, double theta, double phi) {
    return point(50, 90, 90, 50, tauAngle, 0, 50, 120, 180, 50, 90, 270, energy, theta, phi);
  }

  @Test
  void onlyChargedFermionsAreCut() {

    assertTrue(accepts(Cuts.PAPER, point(50, 1, 0, 50, 10.1, 0, 50, 169.9, 0, 50, 179, 0)));
    assertFalse(accepts(Cuts.PAPER, point(50, 90, 0, 50, 9.9, 0, 50, 90, 0, 50, 90, 0)));
    assertFalse(accepts(Cuts.PAPER, point(50, 90, 0, 50, 90, 0, 50, 170.1, 0, 50, 90, 0)));
  }

  @Test
  void aPhotonIsLostRecombinedOrKept() {
    assertDressed(Cuts.PAPER, withPhoton(20, 10, 4.9, 0), 50, 50, 50, 50, 0);
    assertDressed(Cuts.PAPER, withPhoton(20, 10, 5.1, 0), 50, 60, 50, 50, 0);
    // Along a neutrino, and 31.6 GeV from both charges.
    assertDressed(Cuts.PAPER, withPhoton(20, 10, 90, 90), 50, 50, 50, 50, 10);
  }

  @Test
  void aConeTakesThePhotonsWithinItsAngle() {
    Cuts cone = new Cuts(10, 5, 25, 1, 3, 0, List.of());
    assertDressed(cone, withPhoton(20, 10, 22.9, 0), 50, 60, 50, 50, 0);
    assertDressed(cone, withPhoton(20, 10, 23.1, 0), 50, 50, 50, 50, 10);
  }

  @Test
  void aSoftPhotonIsRecombinedAtAnyMass() {
    assertDressed(new Cuts(10, 5, 0.1, 1), withPhoton(20, 0.9, 100, 180), 50, 50, 50.9, 50, 0);
  }

  @Test
  void theCutComesAfterRecombination() {
    assertTrue(accepts(Cuts.PAPER, withPhoton(9, 50, 15, 0)));
    assertFalse(accepts(Cuts.PAPER, withPhoton(11, 50, 6, 0)));
  }

  @Test
  void withoutCutsAFermionInTheConeKeepsItsCollinearPhoton() {
    assertDressed(Cuts.NONE, withPhoton(3, 10, 3.01, 0), 50, 60, 50, 50, 0);
    assertDressed(Cuts.NONE, withPhoton(3, 10, 0.01, 0), 50, 50, 50, 50, 0);
  }

  @Test
  void observablesOfAnEventBuiltByHand() {
    // The W⁺ flies along +x and decays in the x-y plane; the W⁻ decays in the x-z plane.
    DressedEvent event =
        select(Cuts.NONE, point(50, 90, 60, 50, 90, -60, 50, 30, 180, 50, 150, 180)).event();
    assertEquals(50 * Math.sqrt(3), value(PaperObservable.MASS_WPLUS, event), 1e-12);
    assertEquals(0, value(PaperObservable.COS_THETA_WPLUS, event), 1e-12);
    assertEquals(0.5, value(PaperObservable.COS_DECAY_ANGLE, event), 1e-12);
    // k₊×p₊ = −ŷ and k₊×k₁ = ẑ, whose product is −x̂; −k₋×k₃ = −ŷ, and ẑ×(−ŷ) = x̂.
    assertEquals(270, value(PaperObservable.PHI_WPLUS, event), 1e-12);
    assertEquals(90, value(PaperObservable.PHI_PLANES, event), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 37, 100, 179.9, 200, 300, 359})
  void azimuthsFallIntoTheirBins(double degrees) {
    // The W⁺ flies along +x. Its decay plane is turned about that axis, from the positron's side.
    double y = -30 * Math.sin(Math.toRadians(degrees));
    double z = 30 * Math.cos(Math.toRadians(degrees));
    double[] point = point(50, 90, 0, 50, 90, 0, 50, 30, 180, 50, 150, 180);
    System.arraycopy(new double[] {50, 40, y, z, 50, 40, -y, -z}, 0, point, 8, 8);
    double[] edges = {degrees - 1e-6, degrees + 1e-6};
    assertEquals(1, slot(PaperObservable.PHI_WPLUS.histogram(edges, History.IN_ORDER), point));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0, 1", "0.5, 1", "1, 2", "4, 3", "7, 4", "NaN, -1"})
  void aBinHoldsItsLowerEdge(double value, int slot) {
    Histogram histogram =
        new Histogram(
            "h", "", "", new double[] {0, 1, 3, 7}, new Observable.InJava(event -> value));
    assertEquals(slot, slot(histogram, withPhoton(20, 10, 90, 90)));
  }
}
