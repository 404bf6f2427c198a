package org.ee4f.internal.io.spectra;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.ee4f.internal.physics.beams.Spectrum;

/**
 * A CIRCE2 file or a table of energy pairs. It is read once, so that it may be a pipe and a
 * checkpoint can keep it.
 *
 * @param name its path in messages and cards
 */
public record SpectrumFile(String name, byte[] content) {
  /** The most cells or pairs. Each thread holds three numbers for each. */
  static final int MOST_CELLS = 1_000_000;

  private static final int MOST_BYTES = 1 << 27;

  /**
   * What a file holds.
   *
   * @param isInGev whether it has energies, and not shares of the beam energy of any run
   */
  public record Parsed(Spectrum spectrum, boolean isInGev) {}

  /** Reads a file that is known by some name. */
  public static SpectrumFile read(Path file, String name) {
    try (InputStream in = new FileInputStream(file.toString())) {
      byte[] content = in.readNBytes(MOST_BYTES + 1);
      if (content.length > MOST_BYTES) {
        throw new InputException(name, "a spectrum may have 128 MiB, and this is larger");
      }
      return new SpectrumFile(name, content);
    } catch (IOException e) {
      throw InputException.unreadable(file, "spectrum");
    }
  }

  /** Returns what tells it from another spectrum. */
  public String checksum() {
    CRC32 crc = new CRC32();
    crc.update(content);
    return "crc32-" + HexFormat.of().toHexDigits((int) crc.getValue());
  }

  /** Parses it. Of several designs, that is taken whose √s is nearest to an energy. */
  public Parsed parse(double energy, Consumer<String> notices) {
    try (Lines lines = new Lines(new ByteArrayInputStream(content), name)) {
      if (!advanceToData(lines)) {
        throw new InputException(name, "the spectrum is empty");
      }
      lines.pushBack();
      return lines.text().startsWith("CIRCE2")
          ? new Parsed(Circe.read(lines, energy, notices), false)
          : EnergyPairs.read(lines);
    }
  }

  /** Skips the comments of CIRCE2. */
  static boolean advanceToData(Lines lines) {
    while (lines.advance()) {
      if (!lines.startsWith('!')) {
        return true;
      }
    }
    return false;
  }

  /** Returns where each weight's part of (0, 1) ends. */
  static double[] ends(double[] weights, Lines lines) {
    double[] ends = weights.clone();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    double sum = ends[ends.length - 1];
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw new InputException(
          lines.name(), "the weights add up to " + sum + ", not to a positive number");
    }
    return Arrays.stream(ends).map(end -> end / sum).toArray();
  }

  static double weight(Fields fields, int index, Lines lines) {
    double weight = fields.number(index);
    if (weight < 0) {
      throw lines.error("the weight " + weight + " is negative");
    }
    return weight;
  }
}
