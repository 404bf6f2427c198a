package org.ee4f.internal.run.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ee4f.FinalState;
import org.ee4f.internal.io.points.EventProcess;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.run.Estimate;
import org.ee4f.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlavourNamesTest {
  private static final QuarkMixing NONE = new QuarkMixing(0, 0, 0, 0);
  private static final QuarkMixing MIXED = new QuarkMixing(0.225, 0.0037, 0.042, 1.15);
  private static final List<String> QUARKS = List.of("u d", "u s", "u b", "c d", "c s", "c b");

  private static String conjugate(String pair) {
    return pair.charAt(2) + " " + pair.charAt(0) + "~";
  }

  private static List<Flavours> parse(String name, QuarkMixing mixing) {
    return FlavourNames.parse(name, mixing, new FlavourSums(mixing, Polarisation.NONE, false))
        .components();
  }

  private static double factor(String name) {
    return parse(name, MIXED).get(0).factor();
  }

  @Test
  void mixedStatesAddUpToTheSums() {
    double semileptonic = 0;
    double hadronic = 0;
    for (String pair : QUARKS) {
      for (String lepton : List.of("mu", "ta")) {
        String neutrino = "v" + lepton.charAt(0);
        semileptonic += factor(pair + "~ " + lepton + "- " + neutrino + "~");
        semileptonic += factor(neutrino + " " + lepton + "+ " + conjugate(pair));
      }
      for (String other : QUARKS) {
        hadronic += other.equals(pair) ? 0 : factor(pair + "~ " + conjugate(other));
      }
    }
    assertEquals(factor("all-semileptonic"), semileptonic, 1e-14);
    assertEquals(factor("all-hadronic"), hadronic, 1e-14);
    assertEquals(2, parse("all-hadronic", NONE).get(0).factor());
  }

  @Test
  void aNameIsItsState() {
    assertEquals(History.of(FinalState.HADRONIC), parse("Hadronic", NONE).get(0).history());
    assertEquals(
        List.of(4, -1, 15, -16), parse("c d~ tau- vt~", MIXED).get(0).members().get(0).codes());
  }

  @ParameterizedTest
  @CsvSource({
    "vm~ u mu- d~,u d~ mu- vm~",
    "u u~ d d~,u d~ d u~;u u~ d d~",
    "mu+ ve mu- ve~,ve ve~ mu- mu+",
    "e+ e+ e- e-,e- e+ e- e+;e- e+ e- e+",
    "u s~ s u~,u d~ s c~;u u~ s s~"
  })
  void eachWayToPairTheFermionsIsAHistoryThatKeepsTheirOrder(String name, String states) {
    List<Flavours> components = parse(name, MIXED);
    assertEquals(
        List.of(states.split(";")),
        components.stream().map(x -> x.history().state().toString()).toList());
    assertEquals(components.size(), components.stream().map(Flavours::history).distinct().count());
    for (Flavours own : components) {
      List<Integer> codes = own.members().get(0).codes();
      assertEquals(
          name, EventProcess.describe(own.history().order().stream().map(codes::get).toList()));
    }
  }

  @ParameterizedTest
  @CsvSource({"all-leptonic,2", "all-semileptonic,24", "all-hadronic,30", "ww,86"})
  void theMembersOfASumAreDistinctAndAddUpToIt(String name, int count) {
    List<Flavours> sum = parse(name, MIXED);
    assertEquals(
        count,
        sum.stream()
            .flatMap(x -> x.members().stream())
            .map(Flavours.Member::codes)
            .distinct()
            .count());
    for (Flavours own : sum) {
      assertEquals(
          own.factor(), own.members().stream().mapToDouble(Flavours.Member::factor).sum(), 1e-14);
    }
  }

  /** A W has three decays into leptons, and two into quarks of three colours. */
  @ParameterizedTest
  @CsvSource({"ww,81", "ww-leptonic,9", "ww-semileptonic,36", "ww-hadronic,36"})
  void theSumsHaveAllDecaysOfTwoWBosons(String name, int parts) {
    assertEquals(
        parts,
        FlavourNames.parse(name, MIXED, new FlavourSums(MIXED, new Polarisation(0.8, 0), false))
            .components()
            .stream()
            .filter(x -> x.history().resonance() == Mass.W)
            .mapToDouble(x -> x.factor() * StrictMath.pow(3, x.history().quarkPairs()))
            .sum());
  }

  @ParameterizedTest
  @CsvSource({
    "u s~ mu- vm~,ckm_s12",
    "b b~ mu- mu+,b quarks from a Z",
    "mu- e+ u u~,cannot make",
    "u u u u~,cannot make",
    "u d~ mu-,not supported"
  })
  void impossibleStatesAreRefused(String name, String cause) {
    Exception fault = assertThrows(IllegalArgumentException.class, () -> parse(name, NONE));
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }

  /** The conjugate state is integrated on its own, with its own amplitude and random numbers. */
  @Test
  void semileptonicSumIsFourTimesBothCharges() {
    Run run = Run.defaults().set("order", "born").set("pol_electron", 0.8).set("precision", 1e-3);
    Estimate all = run.set("process", "all-semileptonic").integrate().get(0).born();
    Estimate conjugate = run.set("process", "vt ta+ d u~").integrate().get(0).born();
    assertEquals(
        all.value(),
        8 * conjugate.value(),
        3 * StrictMath.hypot(all.error(), 8 * conjugate.error()));
  }
}
