package org.ee4f.internal.io.spectra;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.ee4f.internal.physics.beams.Spectrum;

/**
 * Reads rows of the positron's energy, the electron's, and perhaps a weight. A header may reorder
 * them.
 */
final class EnergyPairs {
  /** Up to here the numbers are shares of the beam energy, and beyond it GeV. */
  private static final double LARGEST_SHARE = 1.5;

  private static final double LARGEST_ENERGY = 5000;

  private static final List<Pattern> NAMES =
      Stream.of(
              "(e|x|energy)?_?(\\(?e?\\+\\)?|e?_?plus|pos(itron)?)(_?energy)?",
              "(e|x|energy)?_?(\\(?e?-\\)?|e?_?minus|ele(ctron)?)(_?energy)?",
              "w|weights?|lumi(nosity)?")
          .map(
              name ->
                  Pattern.compile(
                      "(" + name + ")([_/]?[(\\[]?gev[)\\]]?)?", Pattern.CASE_INSENSITIVE))
          .toList();

  private final Lines lines;
  private final Fields fields;
  private final List<DoubleStream.Builder> columns =
      List.of(DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder());

  /** The places of the positron's energy, the electron's and the weight. */
  private int[] places = {0, 1, 2};

  private int width;
  private int rows;

  private EnergyPairs(Lines lines) {
    this.lines = lines;
    fields = new Fields(lines);
  }

  static SpectrumFile.Parsed read(Lines lines) {
    EnergyPairs table = new EnergyPairs(lines);
    while (SpectrumFile.advanceToData(lines)) {
      table.takeLine();
    }
    return table.parsed();
  }

  private void takeLine() {
    boolean isComment = lines.startsWith('#');
    if (isComment) {
      lines.refuseSpreadsheetError();
    }
    if (isComment && (rows > 0 || !lines.dropPrefix(1))) {
      return;
    }
    // Beside semicolons or tabs, a comma between digits is a decimal mark.
    int count =
        lines.text().matches(".*[;\t].*") ? fields.splitWithDecimalCommas() : fields.split();
    if (rows == 0
        && (isComment
            || IntStream.range(0, count).allMatch(i -> Double.isNaN(fields.numberOrNaN(i))))) {
      takeHeader();
    } else if (count > 0) {
      takeRow(count);
    }
  }

  private void takeHeader() {
    List<String> words =
        IntStream.range(0, fields.count())
            .mapToObj(fields::text)
            .filter(word -> !word.matches("(?i)[(\\[/]?gev[)\\]]?"))
            .toList();
    int[] found = NAMES.stream().mapToInt(name -> place(name, words)).toArray();
    if (found[0] >= 0 && found[1] >= 0 && words.size() <= 3) {
      places = new int[] {found[0], found[1], 3 - found[0] - found[1]};
    }
  }

  private static int place(Pattern name, List<String> words) {
    return words.stream().map(word -> name.matcher(word).matches()).toList().indexOf(true);
  }

  private void takeRow(int count) {
    if (count < 2 || count > 3 || Math.max(places[0], places[1]) >= count) {
      throw lines.error(
          "expected the two energies and perhaps a weight, not "
              + count
              + " fields; or CIRCE2 FORMAT#1 on the first line");
    }
    if (rows > 0 && count != width) {
      throw lines.error("this row has " + count + " fields, and those before it " + width);
    }
    if (++rows > SpectrumFile.MOST_CELLS) {
      throw lines.error(
          "a spectrum may have "
              + SpectrumFile.MOST_CELLS
              + " rows: keep a part of them, or bin them");
    }
    width = count;
    for (int beam = 0; beam < 2; beam++) {
      double energy = fields.number(places[beam]);
      if (!(energy > 0 && energy <= LARGEST_ENERGY)) {
        throw lines.error(
            "the energy " + energy + " is outside the range 0 to " + LARGEST_ENERGY + " GeV");
      }
      columns.get(beam).add(energy);
    }
    columns.get(2).add(count == 2 ? 1 : SpectrumFile.weight(fields, places[2], lines));
  }

  private SpectrumFile.Parsed parsed() {
    if (rows == 0) {
      throw new InputException(lines.name(), "the spectrum has no row of two energies");
    }
    Spectrum spectrum =
        new Spectrum(
            SpectrumFile.ends(columns.get(2).build().toArray(), lines),
            columns.get(0).build().toArray(),
            columns.get(1).build().toArray(),
            List.of(),
            /* isTriangle= */ false,
            /* isPositronFirst= */ true);
    return new SpectrumFile.Parsed(spectrum, spectrum.largest() > LARGEST_SHARE);
  }
}
