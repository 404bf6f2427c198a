package org.ee4f.internal.run.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ee4f.internal.run.store.Manifest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoleCheckTest {
  private static RunSettings settings(String process, String keys) {
    RunCard card = RunCard.EMPTY.with("process", process, "process");
    for (String setting : keys.split(" ")) {
      String[] parts = setting.split("=");
      card = card.with(parts[0], parts[1], parts[0]);
    }
    return RunSettings.of(card, UserAnalysis.NONE, message -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "u d~ e- ve~,order=born cuts.preset=none,set cuts.fermion_beam_angle above 0",
    "ww,cuts.preset=paper,set cuts.recombination_angle",
    "u d~ d u~,order=isr cuts.preset=paper,set cuts.pair_mass above 0",
    "ve e+ s c~,cuts.recombination_angle=10,above the recombination_angle",
    "mu- mu+ vt vt~,'sqrts=240,1000 cuts.pair_mass=10',above 13.1 GeV",
    "mu- mu+ vt vt~,cuts.photon_energy=1,set cuts.photon_energy = 0",
    "u d~ e- ve~,virtual=dpa,W pairs alone",
    "u d~ e- ve~,ir=slicing collinear_cutoff=0.1,within the cone",
    "u u~ s s~,pol_electron=1 pol_positron=1,equal helicity",
    "u u~ s s~,histograms.mass_wplus.bins=4,no W pair"
  })
  void whatHasNoFiniteResultIsRefusedWithItsCure(String process, String keys, String cure) {
    Exception fault = assertThrows(IllegalArgumentException.class, () -> settings(process, keys));
    assertTrue(fault.getMessage().contains(cure), fault.getMessage());
  }

  /** A stored card must give the same cuts, though the preset of these states is another. */
  @ParameterizedTest
  @CsvSource({
    "ww,sqrts=5000",
    "u d~ e- ve~,order=isr cuts.preset=paper",
    "u d~ d u~,cuts.fermion_beam_angle=0",
    "ve ve~ vm vm~,cuts.preset=none",
    "e- e+ e- e+,order=matched cuts.recombination_mass=0"
  })
  void closedPolesAreAcceptedAndTheirCutsAreStored(String process, String keys) {
    RunSettings given = settings(process, keys);
    Manifest stored = Manifest.of(given, "cpu");
    RunSettings again = stored.settings(Path.of("stored"), RunCard.EMPTY);
    assertEquals(given.setups().get(0).analysis().cuts(), again.setups().get(0).analysis().cuts());
    assertEquals(List.of(), stored.differencesOf(Manifest.of(again, "cpu")));
  }
}
