package org.ee4f.internal.io.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.beams.Spectrum;

/**
 * Reads the format 1 of CIRCE2 (Ohl): designs, each with a weighted grid for each pair of
 * particles.
 */
final class Circe {

  private static final double LARGEST_SHARE = 1.5;

  /** Smoothing leaves the weights of real files some per mille from their sum of 1. */
  private static final double NORM_WITHIN = 0.1;

  private record Design(String name, double energy, Spectrum spectrum) {}

  private final Lines lines;
  private final Fields fields;

  private Circe(Lines lines) {
    this.lines = lines;
    fields = new Fields(lines);
  }

  static Spectrum read(Lines lines, double energy, Consumer<String> notices) {
    Circe file = new Circe(lines);
    Design best = file.design();
    Optional<Design> rival = Optional.empty();
    while (SpectrumFile.advanceToData(lines)) {
      lines.pushBack();
      Design next = file.design();
      if (next.energy == best.energy) {
        rival = Optional.of(next);
      } else if (Math.abs(next.energy - energy) < Math.abs(best.energy - energy)) {
        best = next;
        rival = Optional.empty();
      }
    }
    if (rival.isPresent()) {
      throw new InputException(
          lines.name(),
          "the designs %s and %s are both for %s GeV: keep one of them in the file"
              .formatted(best.name, rival.get().name, best.energy));
    }
    notices.accept(
        Math.abs(best.energy - energy) > 1
            ? "%s: warning: the design %s is for %s GeV; its shares of the beam energy are applied at %s GeV"
                .formatted(lines.name(), best.name, best.energy, energy)
            : "%s: took the design %s for %s GeV".formatted(lines.name(), best.name, best.energy));
    return best.spectrum;
  }

  private Design design() {
    expect("CIRCE2 FORMAT#1");
    expect("design");
    int count = row(2, "a design and its energy");
    String name =
        Fields.quote(
            IntStream.range(0, count - 1)
                .mapToObj(fields::text)
                .collect(Collectors.joining(" "))
                .replace("'", ""));
    double energy = fields.number(count - 1);
    expect("#channels");
    row(2, "the number of channels and the kind of polarisation");
    int channels = fields.integer(0);
    if (!fields.text(1).matches("(?i)'?a.*")) {
      throw lines.error(
          "only spectra that are averaged over the polarisation are supported, not "
              + Fields.quote(fields.text(1).replace("'", "")));
    }
    Optional<Spectrum> found = Optional.empty();
    for (int i = 0; i < channels; i++) {
      Optional<Spectrum> channel = channel();
      if (found.isPresent() && channel.isPresent()) {
        throw lines.error("the design " + name + " has two channels for e+ e-");
      }
      found = found.or(() -> channel);
    }
    expect("ECRIC2");
    return new Design(
        name,
        energy,
        found.orElseThrow(() -> lines.error("the design " + name + " has no channel for e+ e-")));
  }

  /** Returns nothing for the collisions of photons. */
  private Optional<Spectrum> channel() {
    expect("pid1");
    row(5, "two particles with their polarisations, and a luminosity");
    int particle = fields.integer(0);
    boolean isWanted =
        Math.abs(particle) == Species.ELECTRON.code() && fields.integer(2) == -particle;
    expect("#bins1");
    row(3, "two numbers of bins, and T or F");
    int columns = fields.integer(0);
    int rows = fields.integer(1);
    if (columns < 1 || rows < 1 || (long) columns * rows > SpectrumFile.MOST_CELLS) {
      throw lines.error(
          "a spectrum may have 1 to %d cells, not %d x %d"
              .formatted(SpectrumFile.MOST_CELLS, columns, rows));
    }
    if (!fields.text(2).matches("(?i)\\.?[tf].*")) {
      throw lines.error("expected T or F, not " + Fields.quote(fields.text(2)));
    }
    boolean isTriangle = fields.text(2).matches("(?i)\\.?t.*");
    List<Spectrum.Bin> bins = new ArrayList<>(axis("x1", columns));
    bins.addAll(axis("x2", rows));
    double[] ends = SpectrumFile.ends(weights(columns * rows), lines);
    // The first axis runs fastest.
    double[] first = IntStream.range(0, ends.length).mapToDouble(cell -> cell % columns).toArray();
    double[] second =
        IntStream.range(0, ends.length)
            .map(cell -> columns + cell / columns)
            .asDoubleStream()
            .toArray();
    return Optional.of(new Spectrum(ends, first, second, bins, isTriangle, particle < 0))
        .filter(x -> isWanted);
  }

  private double[] weights(int count) {
    expect("weights");
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      row(1, "a weight");
      weights[i] = SpectrumFile.weight(fields, 0, lines);
    }
    double sum = Arrays.stream(weights).sum();
    if (Math.abs(sum - 1) > NORM_WITHIN) {
      throw lines.error(
          "the weights up to here add up to " + sum + " and not to 1, so the file is damaged");
    }
    return weights;
  }

  private List<Spectrum.Bin> axis(String title, int count) {
    expect(title);
    row(1, "the start of the first bin");
    double low = fields.number(0);
    List<Spectrum.Bin> bins = new ArrayList<>();
    while (bins.size() < count) {
      row(7, "the end of a bin and the six numbers of its map");
      Spectrum.Bin bin =
          new Spectrum.Bin(
              low,
              fields.number(0),
              shape(fields.integer(1)),
              fields.number(2),
              fields.number(3),
              fields.number(4),
              fields.number(5),
              fields.number(6));
      if (bin.high() < low) {
        throw lines.error("the edges of the bins must rise, but " + bin.high() + " follows " + low);
      }
      if (!DoubleStream.of(0, 0.5, 1)
          .map(bin::share)
          .allMatch(share -> share > -1e-9 && share <= LARGEST_SHARE)) {
        throw lines.error("this bin has shares of the beam energy outside 0 to " + LARGEST_SHARE);
      }
      bins.add(bin);
      low = bin.high();
    }
    return bins;
  }

  private Spectrum.Shape shape(int map) {
    return switch (map) {
      case 0 -> Spectrum.Shape.LINEAR;
      case 1 -> Spectrum.Shape.POWER;
      case 2 -> Spectrum.Shape.RESONANCE;
      default -> throw lines.error("the map " + map + " is none of 0, 1 and 2");
    };
  }

  private void advance(String wanted) {
    if (!SpectrumFile.advanceToData(lines)) {
      throw new InputException(lines.name(), "the file ends early: expected " + wanted);
    }
  }

  private void expect(String start) {
    advance("'" + start + "'");
    if (!Lines.withPlainSpaces(lines.text()).replaceAll(" +", " ").startsWith(start)) {
      throw lines.error("expected '" + start + "', not " + Fields.quote(lines.text()));
    }
  }

  /** Returns the number of fields, which is at least that given. */
  private int row(int least, String what) {
    advance(what);
    if (fields.split() < least) {
      throw lines.error("expected " + what + ", not " + Fields.quote(lines.text()));
    }
    return fields.count();
  }
}
