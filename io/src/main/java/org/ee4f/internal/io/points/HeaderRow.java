package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.Lines;

/**
 * A line that has a name for each column.
 *
 * @param isUnderstood whether the names say which columns are components; if not, the momenta are
 *     those columns that are no labels, in their order
 */
record HeaderRow(List<ColumnName> names, List<MomentumColumns> momenta, boolean isUnderstood) {
  private static final int MIN_CELLS = 18;
  private static final int MAX_CELLS = 1000;

  /** A sentence may name the components of a particle or two; a header of this many is meant so. */
  private static final int MEANT_AS_HEADER = 3;

  private static final Pattern LABEL =
      Pattern.compile("|id|i|n|no|nr|row|index|label|name|point|event|weight|comment|unnamed\\d*");

  /** Reads the current line with whichever delimiter explains it. */
  static Optional<HeaderRow> read(Lines lines, Fields fields, boolean isComment) {
    List<List<ColumnName>> splits = new ArrayList<>();
    for (char delimiter : TableRow.DELIMITERS) {
      int count = fields.splitCells(delimiter, /* hasComments= */ false);
      if (count >= MIN_CELLS && count <= MAX_CELLS) {
        splits.add(names(fields, delimiter));
      }
    }
    for (List<ColumnName> names : splits) {
      List<MomentumColumns> lettered = MomentumColumns.lettered(keys(names));
      List<MomentumColumns> momenta =
          lettered.size() < MEANT_AS_HEADER ? MomentumColumns.numbered(keys(names)) : lettered;
      if (momenta.size() == 6 || momenta.size() == 7) {
        return Optional.of(new HeaderRow(names, momenta, /* isUnderstood= */ true).checked(lines));
      }
    }
    splits.forEach(names -> refuseIncomplete(names, lines, isComment));
    return isComment
        ? Optional.empty()
        : splits.stream().flatMap(names -> positional(names).stream()).findFirst();
  }

  private static List<ColumnName> names(Fields fields, char delimiter) {
    List<String> typed = new ArrayList<>();
    for (int i = 0; i < fields.count(); i++) {
      String cell = Lines.withPlainSpaces(fields.text(i));
      if (delimiter == ' ' && i > 0 && cell.matches("[\\[(].*")) {
        // A bracket belongs to the name before it, as in "E (GeV)".
        typed.set(typed.size() - 1, typed.get(typed.size() - 1) + " " + cell);
      } else {
        typed.add(cell);
      }
    }
    return typed.stream().map(ColumnName::of).toList();
  }

  private static List<String> keys(List<ColumnName> names) {
    return names.stream().map(ColumnName::key).toList();
  }

  private HeaderRow checked(Lines lines) {
    List<String> keys = keys(names);
    for (int other : otherCells()) {
      if (momenta.stream()
          .flatMap(columns -> columns.cells().stream())
          .anyMatch(cell -> keys.get(cell).equals(keys.get(other)))) {
        throw lines.error("two columns are called " + Fields.quote(names.get(other).typed()));
      }
    }
    return this;
  }

  private static void refuseIncomplete(List<ColumnName> names, Lines lines, boolean isComment) {
    List<MomentumColumns> found = MomentumColumns.lettered(keys(names));
    long transverse = keys(names).stream().filter(key -> key.matches("p[xt].*|.*p[xt]")).count();
    if (found.size() >= MEANT_AS_HEADER || (transverse >= 6 && !isComment)) {
      HeaderRow row = new HeaderRow(names, found, /* isUnderstood= */ true);
      throw lines.error(
          "the header must name E, px, py and pz of 6 particles, or of 7 with a photon, but does so"
              + " for "
              + found.size()
              + (row.otherCells().isEmpty() ? "" : "; left over are " + row.otherNames()));
    }
  }

  private static Optional<HeaderRow> positional(List<ColumnName> names) {
    List<Integer> cells =
        IntStream.range(0, names.size())
            .filter(i -> !LABEL.matcher(names.get(i).key()).matches())
            .boxed()
            .toList();
    if (cells.size() != 24 && cells.size() != 28) {
      return Optional.empty();
    }
    List<MomentumColumns> momenta =
        IntStream.range(0, cells.size() / 4)
            .mapToObj(i -> new MomentumColumns("", cells.subList(4 * i, 4 * i + 4)))
            .toList();
    return Optional.of(new HeaderRow(names, momenta, /* isUnderstood= */ false));
  }

  /** Returns the number of cells, less the empty ones at the end. */
  int width() {
    int width = names.size();
    while (names.get(width - 1).typed().isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the named columns that hold no component. */
  List<Integer> otherCells() {
    return IntStream.range(0, names.size())
        .filter(cell -> !names.get(cell).typed().isEmpty())
        .filter(cell -> momenta.stream().noneMatch(columns -> columns.cells().contains(cell)))
        .boxed()
        .toList();
  }

  /** Returns the first few of their names, for a message. */
  String otherNames() {
    List<Integer> cells = otherCells();
    return cells.stream()
        .limit(8)
        .map(cell -> Fields.quote(names.get(cell).typed()))
        .collect(Collectors.joining(", ", "", cells.size() > 8 ? ", ..." : ""));
  }

  /** Returns whether the names only count the columns, as 0, 1, 2 or V1, V2, V3 do. */
  boolean countsColumns() {
    List<String> keys =
        momenta.stream().flatMap(x -> x.cells().stream()).map(i -> names.get(i).key()).toList();
    String stem = keys.get(0).replaceFirst("\\d+$", "");
    int first = keys.get(0).endsWith("1") ? 1 : 0;
    return IntStream.range(0, keys.size())
        .allMatch(i -> keys.get(i).matches(Pattern.quote(stem) + "0*" + (first + i)));
  }
}
