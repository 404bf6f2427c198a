package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.internal.io.spectra.SpectrumFile;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.beams.Spectrum;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.store.Store;

/** The keys of real beams. */
final class BeamKeys {
  static final List<String> KEYS =
      List.of("beam_spread", "beam_spectrum", "beam_spectrum_checksum");

  /** A table in GeV whose mean lies further from sqrts is that of another machine. */
  private static final double LEAST_MEAN = 0.75;

  private static final double MOST_MEAN = 1.05;

  private final RunCard card;
  private final Optional<SpectrumFile> file;
  private final Optional<SpectrumFile.Parsed> parsed;
  private final List<Double> energies;

  BeamKeys(RunCard card, Consumer<String> messages) {
    this.card = card;
    Optional<List<Double>> given = card.get("sqrts").map(Energies::read);
    file = card.get("beam_spectrum").map(this::read);
    double middle = given.map(all -> all.get(all.size() / 2)).orElse(Energies.USUAL);
    parsed = file.map(x -> x.parse(middle, messages));
    Optional<Double> ofTable = inGev().map(x -> Math.rint(10 * meanEnergy(x)) / 10);
    energies = given.orElse(List.of(ofTable.orElse(Energies.USUAL)));
    inGev().ifPresent(this::checkEnergy);
  }

  /** A checkpoint holds a copy, which its own card prefers. */
  private SpectrumFile read(Value given) {
    Path path = given.besideCard().toAbsolutePath();
    Optional<Value> checksum = card.get("beam_spectrum_checksum");
    Path source =
        Optional.ofNullable(given.card())
            .filter(x -> checksum.isPresent())
            .map(x -> x.resolveSibling(Store.SPECTRUM))
            .filter(Files::exists)
            .orElse(path);
    SpectrumFile read = SpectrumFile.read(source, path.toString());
    if (checksum.filter(x -> !x.text().equals(read.checksum())).isPresent()) {
      card.refuse(
          "beam_spectrum_checksum",
          source + " has " + read.checksum() + ", so it is not the spectrum of that run");
    }
    return read;
  }

  private Optional<Spectrum> inGev() {
    return parsed.filter(SpectrumFile.Parsed::isInGev).map(SpectrumFile.Parsed::spectrum);
  }

  private static double meanEnergy(Spectrum inGev) {
    double[] means = inGev.means();
    return 2 * Math.sqrt(means[0] * means[1]);
  }

  private void checkEnergy(Spectrum table) {
    double mean = meanEnergy(table);
    if (energies.size() > 1) {
      card.refuse(
          "beam_spectrum",
          "a table in GeV is that of one energy; for a scan, give shares of the beam energy");
    }
    if (mean < LEAST_MEAN * energies.get(0)
        || mean > MOST_MEAN * energies.get(0)
        || !Energies.allows(energies.get(0))) {
      card.refuse(
          "beam_spectrum",
          String.format(
              Locale.ROOT,
              "the table's beams collide at about %.1f GeV, which does not fit sqrts = %s or its range; a row holds the energies of the two beams in GeV",
              mean,
              energies.get(0)));
    }
  }

  /** Returns the nominal energies, which a table in GeV supplies if the card does not. */
  List<Double> energies() {
    return energies;
  }

  Optional<SpectrumFile> file() {
    return file;
  }

  BeamProfile profile() {
    return BeamProfile.of(
        card.number("beam_spread", 0, 0, 0.05),
        parsed.map(x -> x.isInGev() ? x.spectrum().over(energies.get(0) / 2) : x.spectrum()));
  }

  static void settle(EnergySetup setup, ObjectNode card) {
    if (setup.beams().profile().spread() > 0) {
      card.put("beam_spread", setup.beams().profile().spread());
    }
    Optional<SpectrumFile> file = setup.additions().spectrumFile();
    file.ifPresent(
        x -> card.put("beam_spectrum", x.name()).put("beam_spectrum_checksum", x.checksum()));
  }
}
