package org.ee4f.internal.run.integration;

import static org.ee4f.internal.run.integration.Integrations.assertAgree;
import static org.ee4f.internal.run.integration.Integrations.integrate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ee4f.Input;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.VariedSection;
import org.ee4f.run.Estimate;
import org.junit.jupiter.api.Test;

class VariationsTest {
  private static final String THRESHOLD = "sqrts=161 cuts=none ";

  @Test
  void variationsAreTheRunsOfTheirInputsAndLeaveTheNominalOneAlone() {
    CrossSection shared =
        integrate(THRESHOLD + "precision=2e-3 vary=mw=80.125;me=0.005,alphas=0.2,gw=2.2");
    assertEquals(integrate(THRESHOLD + "precision=2e-3").total(), shared.total());
    List<String> sets = List.of("set.mw=80.125", "set.me=0.005 set.alphas=0.2 set.gw=2.2");
    for (int number = 0; number < sets.size(); number++) {
      CrossSection own = integrate(THRESHOLD + "precision=2e-3 seed=2 " + sets.get(number));
      VariedSection varied = shared.variation(number);
      assertAgree(own.total(), varied.total(0));
      assertAgree(own.born(), shared.bornOfVariation(number));
      assertAgree(
          own.hat().orElseThrow().total(), shared.hatOfVariation(number).orElseThrow().total(0));
      // The distance from 1 counts as at least five times the precision.
      double distance = Math.max(Math.abs(varied.ratio(0).value() - 1), 5 * 2e-3);
      assertTrue(varied.ratio(0).error() <= 0.005 * distance, varied.ratio(0)::toString);
      assertEquals(
          0,
          IntStream.range(1, 23)
              .mapToDouble(slot -> pull(own.total(slot), varied.total(slot)))
              .average()
              .orElseThrow(),
          1);
    }
  }

  private static double pull(Estimate one, Estimate other) {
    return Math.pow(one.value() - other.value(), 2)
            / (Math.pow(one.error(), 2) + Math.pow(other.error(), 2))
        - 1;
  }

  @Test
  void sigmaHatLacksTheElectronMassAndTheFirstOrderOfTheStructureFunctions() {
    CrossSection nlo = integrate(THRESHOLD + "order=nlo set.gw=2.09 precision=2e-3 vary=me=0.05");
    assertEquals(1, nlo.hatOfVariation(0).orElseThrow().ratio(0).value(), 1e-12);
    assertTrue(nlo.variation(0).ratio(0).value() > 1.1);
    Estimate first = integrate(THRESHOLD + "order=isr set.gw=2.09").parts().get(1).value();
    assertAgree(
        new Estimate(
            nlo.total().value() - first.value(), Math.hypot(nlo.total().error(), first.error())),
        nlo.hat().orElseThrow().total());
  }

  @Test
  void rescalingsHaveNoError() {
    CrossSection born =
        integrate("order=born points=1000 set.gw=2.1 vary=gf=2.33274e-5;ckm_s12=0.6;mw=80.425");
    assertArrayEquals(
        new double[] {16, 0.64, 1},
        born.variations().stream().mapToDouble(x -> x.ratio(0).value()).toArray(),
        1e-12);
    born.variations().forEach(varied -> assertEquals(0, varied.ratio(0).error(), 1e-6));
  }

  @Test
  void theErrorOfARatioIsItsScatter() {
    SummaryStatistics ratios = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    RunSettings settings =
        Integrations.settings(THRESHOLD + "order=born precision=0.01 vary=mw=80.435");
    for (long seed = 0; seed < 24; seed++) {
      RunSettings own =
          new RunSettings(
              settings.setups(),
              settings.goal(),
              seed,
              settings.events(),
              settings.shard(),
              settings.hardware(),
              settings.destination());
      Estimate ratio = Integrations.integrate(own).get(0).variation(0).ratio(0);
      ratios.addValue(ratio.value());
      errors.addValue(ratio.error());
    }
    assertEquals(1, ratios.getStandardDeviation() / errors.getQuadraticMean(), 0.45);
  }

  /** Gauss and Hermite's three nodes lie √3 deviations of √s apart. */
  @Test
  void theSpreadIsTheFoldOfAScan() {
    double step = 161 * 0.006 * Math.sqrt(1.5);
    String energies = (161 - step) + ",161," + (161 + step);
    List<CrossSection> scan =
        Integrations.integrate(
            Integrations.settings("order=born cuts=none precision=2e-4 sqrts=" + energies));
    double fold =
        (scan.get(0).born().value() + 4 * scan.get(1).born().value() + scan.get(2).born().value())
            / 6;
    assertEquals(
        fold,
        integrate(THRESHOLD + "order=born precision=2e-4 beam_spread=0.006").born().value(),
        1e-3 * fold);
    assertTrue(fold > 1.005 * scan.get(1).born().value());
    assertTrue(scan.get(1).adaptationPoints() < scan.get(0).adaptationPoints() / 2);
  }

  @Test
  void badKeysAreNamed() {
    Map.of(
            "vary=mww=80",
            "did you mean mw?",
            "vary=mw",
            "expected KEY=VALUE",
            "vary=mw=95",
            "less than mz",
            "vary=mw=80;mw=80",
            "given twice",
            "vary=name=<b>,mw=80",
            "letters, digits",
            "order=matched events=1 vary=alpha0=0.007",
            "moves the shower",
            "process=ww events=1 vary=ckm_s12=0.2",
            "opens or closes",
            "order=matched structure_functions=nll",
            "has a shower",
            "order=nlo threshold_terms=all",
            "need the order full",
            "virtual=dpa beam_spread=0.001",
            "beams of one energy")
        .forEach(
            (keys, cause) -> {
              String message =
                  assertThrows(IllegalArgumentException.class, () -> Integrations.settings(keys))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  /** The branching ratios of the nine channels still add up to 1. */
  @Test
  void theSecondOrderOfQcdIsInTheWidthToo() {
    EnergySetup setup =
        Integrations.settings("set.alphas=0.12 vary=threshold_terms=qcd;alphas=0").setups().get(0);
    PhysicalInputs second = setup.variations().get(0).inputs();
    double bare = setup.variations().get(1).inputs().parameters().get(Input.GW);
    double gain = (setup.qcdFactor(0, second) - 1) / (setup.qcdFactor(0) - 1);
    assertEquals(1 + 1.89 * 0.12 / Math.PI, gain, 1e-4);
    assertEquals(
        gain,
        (second.parameters().get(Input.GW) - bare)
            / (setup.inputs().parameters().get(Input.GW) - bare),
        1e-10);
  }
}
