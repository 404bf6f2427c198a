package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/** Finds the numbers of a point in the current line, among labels and other columns. */
final class TableRow {
  /** Those that a label or a number is least likely to hold come first. */
  static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private final Lines lines;
  private final Fields fields;
  private final List<Character> delimiters = new ArrayList<>(DELIMITERS);
  private Optional<String> label = Optional.empty();

  TableRow(Lines lines) {
    this.lines = lines;
    this.fields = new Fields(lines);
  }

  /** Returns the point that the line holds, or no numbers. */
  double[] momenta(Layout layout) {
    double[] numbers = layout.hasOtherColumns() ? new double[0] : plainNumbers();
    if (isPointSize(numbers.length)) {
      return layout.arrange(numbers);
    }
    boolean fitsHeader = false;
    for (int i = 0; i < delimiters.size(); i++) {
      int offset = splitLikeHeader(layout, delimiters.get(i));
      fitsHeader |= offset >= 0;
      double[] point = offset < 0 ? new double[0] : byHeader(layout, offset);
      if (point.length > 0) {
        // The next row will have the same one.
        Collections.swap(delimiters, 0, i);
        return point;
      }
    }
    // A number in another column must not stand in for a component that is missing.
    return fitsHeader && layout.hasOtherColumns() ? new double[0] : amidLabels(layout);
  }

  private double[] amidLabels(Layout layout) {
    double[] numbers = plainNumbers();
    for (int i = 0; i < delimiters.size() && !isPointSize(numbers.length); i++) {
      fields.splitCells(delimiters.get(i), /* hasComments= */ true);
      numbers = numbers();
      if (!isPointSize(numbers.length)) {
        fields.splitCells(delimiters.get(i), /* hasComments= */ false);
        numbers = numbers();
      }
    }
    return isPointSize(numbers.length) ? layout.arrange(numbers) : new double[0];
  }

  /** Returns the first text that was passed over in a row, though no header names its column. */
  Optional<String> label() {
    return label;
  }

  /** Commas are decimal marks beside semicolons, and where only that gives a point's count. */
  private int split() {
    int count = fields.split();
    if (isPointSize(count) && !fields.hasSemicolon()) {
      return count;
    }
    count = fields.splitWithDecimalCommas();
    return isPointSize(count) || fields.hasSemicolon() ? count : fields.split();
  }

  private static boolean isPointSize(int count) {
    return count == 24 || count == 28;
  }

  private double[] plainNumbers() {
    split();
    return numbers();
  }

  /** Returns the fields that are numbers, unless the line is mostly words. */
  private double[] numbers() {
    double[] numbers = new double[fields.count()];
    int count = 0;
    int texts = 0;
    int firstText = 0;
    for (int i = 0; i < numbers.length; i++) {
      numbers[count] = fields.numberOrNaN(i);
      if (!Double.isNaN(numbers[count])) {
        count++;
      } else if (!fields.isEmpty(i) && texts++ == 0) {
        firstText = i;
      }
    }
    if (texts >= count) {
      return new double[0];
    }
    if (texts > 0 && isPointSize(count) && label.isEmpty()) {
      label = Optional.of(fields.text(firstText));
    }
    return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
  }

  private double[] byHeader(Layout layout, int offset) {
    double[] point = new double[numbersDue(layout, offset)];
    for (int i = 0; i < point.length; i++) {
      point[i] = fields.numberOrNaN(offset + layout.cell(i)) * layout.unit(i);
      if (Double.isNaN(point[i])) {
        return new double[0];
      }
    }
    return point;
  }

  /** Returns how many cells the row has before those of the header, or −1 if it does not fit. */
  private int splitLikeHeader(Layout layout, char delimiter) {
    if (layout.width() == 0) {
      return -1;
    }
    if (fields.splitCells(delimiter, /* hasComments= */ true) < layout.width()
        && fields.splitCells(delimiter, /* hasComments= */ false) < layout.width()) {
      return -1;
    }
    int used = fields.count();
    while (used > layout.width() && fields.isEmpty(used - 1)) {
      used--;
    }
    // R and pandas may number the rows in a first column that has no name.
    boolean isNumbered = used == layout.width() + 1 && fields.text(0).matches("\\d+");
    return used == layout.width() ? 0 : isNumbered ? 1 : -1;
  }

  /** The cells of a photon may be left empty. */
  private int numbersDue(Layout layout, int offset) {
    boolean lacksPhoton =
        IntStream.range(24, layout.size())
            .allMatch(i -> Double.isNaN(fields.numberOrNaN(offset + layout.cell(i))));
    return lacksPhoton ? 24 : 28;
  }

  boolean hasOpenQuote() {
    return lines.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /** Says why the line holds no point. */
  InputException fault(Layout layout) {
    if (hasOpenQuote()) {
      return lines.error("a quote is not closed: a cell cannot hold a line break");
    }
    for (char delimiter : delimiters) {
      boolean isPlain =
          layout.width() == 0
              && fields.splitCells(delimiter, /* hasComments= */ false) == layout.size();
      int offset = isPlain ? 0 : splitLikeHeader(layout, delimiter);
      for (int i = 0; offset >= 0 && i < layout.size(); i++) {
        if (Double.isNaN(fields.numberOrNaN(offset + layout.cell(i)))) {
          return fields.notANumber(offset + layout.cell(i));
        }
      }
    }
    int count = plainNumbers().length;
    if (count < 24 && lines.text().contains("#")) {
      String rest = lines.text().substring(lines.text().indexOf('#'));
      return lines.error(
          "expected 24 numbers before " + Fields.quote(rest) + ", but found " + count);
    }
    int[] texts =
        IntStream.range(0, fields.count())
            .filter(i -> Double.isNaN(fields.numberOrNaN(i)))
            .toArray();
    // Text in a row that is wider than a point is a label, and not what is wrong.
    if (texts.length > 0 && (isPointSize(fields.count()) || count < 24)) {
      boolean hasLabel = texts.length > 1 && texts[0] == 0 && !isPointSize(fields.count());
      return fields.notANumber(texts[hasLabel ? 1 : 0]);
    }
    return lines.error(
        "expected 24 numbers, or 28 with a photon, but found "
            + count
            + (count > 24 ? "; further columns of numbers need a header that names all" : ""));
  }
}
