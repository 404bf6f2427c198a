package org.ee4f.internal.run.card;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCardTest {
  @TempDir private Path folder;
  private final List<String> messages = new ArrayList<>();

  private RunCard card(String text) throws IOException {
    return RunCard.read(Files.writeString(folder.resolve("card.toml"), text));
  }

  private RunSettings settings(RunCard card) {
    return RunSettings.of(card, UserAnalysis.NONE, messages::add);
  }

  private EnergySetup setup(RunCard card) {
    return settings(card).setups().get(0);
  }

  @Test
  void theExamplesAreValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("ee4f.root"), "examples"))) {
      List<Path> cards = files.filter(file -> file.toString().endsWith(".toml")).toList();
      assertFalse(cards.isEmpty());
      cards.forEach(card -> assertFalse(settings(RunCard.read(card)).setups().isEmpty()));
    }
  }

  @Test
  void tablesSetCutsInputsAndBins() throws IOException {
    EnergySetup setup =
        setup(
            card(
                """
                process = "c s~ ta- vt~"
                [cuts]
                preset = "none"
                recombination_mass = 5
                [set]
                gw = 2.085
                alphas = 0.12
                [histograms]
                mass_wplus = { bins = 2, min = 70, max = 90 }
                mass_wminus.edges = [60, 80.5, 81]
                """));
    assertEquals("c s~ ta- vt~", setup.state().toString());
    assertEquals(new Cuts(0, 5, 5, 1), setup.analysis().cuts());
    assertEquals(2.085, setup.inputs().parameters().get(Input.GW));
    assertEquals(0.12, setup.inputs().alphaS());
    assertArrayEquals(new double[] {70, 80, 90}, setup.analysis().histograms().get(0).edges());
    assertArrayEquals(new double[] {60, 80.5, 81}, setup.analysis().histograms().get(1).edges());
  }

  @Test
  void aMatchedRunNamesTheMassesOfAnEventFileThatItDoesNotTake() throws IOException {
    Files.writeString(
        folder.resolve("events.lhe"),
        "<LesHouchesEvents>\n<header>\n<ee4f>\n{\n\"set\" : {\n\"mw\" : 80.425,\n\"mmu\" : 0.2\n}\n}\n</ee4f>\n</header>\n<init>\n");
    settings(card("order = 'matched'\nparam_card = 'events.lhe'"));
    assertTrue(
        messages.stream().anyMatch(x -> x.endsWith("give --set mmu=0.2")), messages.toString());
  }

  @Test
  void anOverrideDropsWhatItContradicts() throws IOException {
    RunCard card =
        card("precision = 0.01\n[cuts]\nfermion_beam_angle = 20")
            .with("points", "1e4", "--points")
            .with("cuts", "none", "--cuts");
    assertEquals(new Goal.Points(10_000), settings(card).goal());
    assertEquals(Cuts.NONE, setup(card).analysis().cuts());
  }

  @Test
  void rangesOfEnergiesHaveBothEndsAndNoRoundingErrors() throws IOException {
    assertEquals(
        List.of(160.1, 160.2, 160.3, 200.0),
        settings(card("sqrts = [200, \"160.1:160.3:0.1\", 160.2]")).setups().stream()
            .map(EnergySetup::energy)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksAndCarriageReturnsAreRead(String encoding) throws IOException {
    Path file = folder.resolve("windows.toml");
    Files.writeString(file, "\uFEFF# √s\r\nprocess = 'hadronic'\r\n", Charset.forName(encoding));
    assertEquals(FourFermions.of(FinalState.HADRONIC), setup(RunCard.read(file)).state());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          precison = 0.1 | did you mean precision?
          [set];mww = 80 | did you mean set.mw?
          mw = 80 | did you mean set.mw?
          [cuts];seed = 1 | seed, above the first [table]
          order = 'ful' | did you mean full?
          sqrts = 2 | sqrts: 2 is outside the range 50 to 5000
          sqrts = nan | not a number
          sqrts = [] | no energy
          sqrts = '160:170' | FROM:TO:STEP
          sqrts = '160:170:0' | outside the range
          pol_electron = 80 | outside the range -1 to 1
          pol_electron = 1;pol_positron = 1 | equal helicity
          points = 1000.5 | not a whole number
          points = 1000;precision = 0.1 | not both
          width_scheme = 'fixed' | tree level only
          seed = 1;order = born | line 2
          format = 2 | format 2
          [cuts];require = ['pt(f3) > 1', 'pt(mu) > 1'] | cuts.require: column 4 of 'pt(mu) > 1'
          [cuts];recombination_mass = 5;recombination_angle = 3 | not both
          [histograms];mass_wplu.bins = 5 | did you mean histograms.mass_wplus.bins?
          [histograms];x = { of = 'pt(f3)', max = 5 } | give min and max
          [histograms];'a/b' = { of = 'pt(f3)', edges = [0, 1] } | must be a letter
          [histograms];energy_f3.of = 'pt(f3)' | built in
          photon_cutoff = 0.1 | needs the order matched
          [set];mmu = 0.2 | other orders have massless fermions
          order = 'matched';photon_cutoff = 1 | outside the range
          order = 'matched';isr_matching = 'additive' | always folded
          order = 'matched';ir = 'slicing' | slicing needs
          isr_matching = 'folded';virtual = 'dpa' | isr_matching = additive
          event_format = 'hepmc' | did you mean hepmc3?
          [set];mw = 95 | less than mz
          [cuts];recombination_mass = 0 | outside the range 0.1 to 5000
          [histograms.energy_f3];edges = [1, 1] | must be finite and rise
          [histograms.energy_f3];min = 300 | less than max
          """)
  void aFaultIsNamed(String text, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> settings(card(text.replace(';', '\n'))))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void thePapersInputsNeedNoNotice() {
    assertEquals(PhysicalInputs.PAPER, setup(RunCard.EMPTY).inputs());
    assertEquals(List.of(), messages);
  }

  /** The width goes as M_W³, up to a small change in its corrections. */
  @Test
  void aChangedInputBringsItsOwnWidthUnlessOneIsGiven() throws IOException {
    double width = setup(card("set.mw = 80")).inputs().parameters().get(Input.GW);
    assertEquals(2.09269848 * StrictMath.pow(80 / 80.425, 3), width, 3e-4);
    assertTrue(messages.get(0).startsWith("gw = 2.05"), messages.get(0));
    assertEquals(2.1, setup(card("set = {mw = 80, gw = 2.1}")).inputs().parameters().get(Input.GW));
  }

  /** The shifts of 34 MeV and 27 MeV between the two definitions are well known. */
  @Test
  void runningWidthMassesBecomePoleMasses() throws IOException {
    String text = "running_width_masses = true\nset = {mz=91.1876, gz=2.4952, mw=80.379, gw=2.085}";
    PhysicalInputs model = setup(card(text)).inputs();
    assertEquals(91.1535, model.parameters().get(Input.MZ), 1e-4);
    assertEquals(2.4943, model.parameters().get(Input.GZ), 1e-4);
    assertEquals(80.3520, model.parameters().get(Input.MW), 1e-4);
  }

  @Test
  void aParameterCardLosesToValuesOfItsOwnLevelAndWinsOverTheLevelBelow() throws IOException {
    Path slha =
        Files.writeString(
            folder.resolve("inputs.dat"),
            "BLOCK SMINPUTS\n 3 0.13\nBLOCK MASS\n 6 173\n 25 125\nDECAY 24 2.05\n");
    RunCard card = card("param_card = 'inputs.dat'\nset.mt = 170");
    PhysicalInputs model = setup(card).inputs();
    assertEquals(170, model.parameters().get(Input.MT));
    assertEquals(125, model.parameters().get(Input.MH));
    assertEquals(0.13, model.alphaS());
    assertTrue(messages.get(0).contains("mh = 125"), messages.get(0));
    RunCard overridden = card.with("param_card", slha.toString(), "--param-card");
    assertEquals(173, setup(overridden).inputs().parameters().get(Input.MT));
  }
}
