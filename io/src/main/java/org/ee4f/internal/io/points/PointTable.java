package org.ee4f.internal.io.points;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.points.TableHead.Meaning;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.jspecify.annotations.Nullable;

/** A table with one point on each line. Tables that were joined may have a head each. */
final class PointTable implements PointSource {
  private static final int MAX_TITLES = 5;

  /** Bounds the memory that keeps notices from being repeated. */
  private static final int MAX_REMEMBERED = 100;

  /** What a program prints in a number's place, even when it has failed to compute one. */
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?i)[-+−(\\[{]*(\\.?\\d[\\d.]*([ed][-+]?\\d+)?[)\\]}]*"
              + "|nan.*|na|inf|infinity|null|none|\\*+)");

  private static final Pattern BETWEEN_FIELDS = Pattern.compile("[ ,;|\"]+");

  private final Lines lines;
  private final Fields fields;
  private final TableRow row;
  private final Optional<FourFermions> process;
  private final OnShell onShell;
  private final Consumer<String> notices;
  private final Set<String> titles = new HashSet<>();
  private final Set<String> noticed = new HashSet<>();
  private TableHead head;
  private @Nullable Meaning meaning;
  private Layout layout;
  private long titleLine;
  private boolean labelNoticed;

  PointTable(
      Lines lines, Optional<FourFermions> process, OnShell onShell, Consumer<String> notices) {
    this.lines = lines;
    this.fields = new Fields(lines);
    this.row = new TableRow(lines);
    this.process = process;
    this.onShell = onShell;
    this.notices = notices;
    head = new TableHead(lines.name());
    layout = head.provisionalLayout();
  }

  @Override
  public @Nullable FilePoint next() {
    while (lines.advance()) {
      double[] momenta = lines.startsWith('#') ? new double[0] : row.momenta(layout);
      if (momenta.length > 0 && !countsUp(momenta)) {
        return point(momenta);
      }
      if (fields.split() == 0) {
        takeComment();
      } else if (!takesHeading(momenta.length > 0)) {
        // Once the head is settled, it is known which cells may be empty.
        return point(momenta);
      }
    }
    if (meaning == null && titleLine > 0) {
      throw new InputException(
          lines.name(), titleLine, "expected 24 or 28 numbers, but the file holds only text");
    }
    return null;
  }

  /** Numbers such as 0, 1, 2 name the columns. */
  private static boolean countsUp(double[] numbers) {
    return numbers[0] <= 1
        && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
  }

  private void takeComment() {
    String text = lines.text();
    lines.refuseSpreadsheetError();
    int marks = text.length() - text.replaceFirst("^\"?#+", "").length();
    if (lines.dropPrefix(marks) && isWords()) {
      describes(/* isComment= */ true);
    }
  }

  /** A few lines of words may stand above the first point, and again where files were joined. */
  private boolean takesHeading(boolean isColumnNumbers) {
    if (!isColumnNumbers && !isWords()) {
      return false;
    }
    if (describes(/* isComment= */ false) || isRule()) {
      return true;
    }
    if (meaning != null) {
      return titles.contains(lines.text());
    }
    if ((head.hasRow() && row.hasOpenQuote())
        || titles.size() >= MAX_TITLES
        || !titles.add(lines.text())) {
      return false;
    }
    titleLine = titleLine > 0 ? titleLine : lines.number();
    notices.accept(lines.name() + ", line " + lines.number() + ": skipped as a title");
    return true;
  }

  /** Rules and the fences of Markdown say nothing. */
  private boolean isRule() {
    return lines.text().matches("[-=+|:\\s]{24,}|```\\w*");
  }

  /** What follows a # counts too, since that may be a cell such as #N/A. */
  private boolean isWords() {
    List<String> words =
        BETWEEN_FIELDS
            .splitAsStream(Lines.withPlainSpaces(lines.text()))
            .filter(word -> !word.isEmpty())
            .toList();
    return 2 * words.stream().filter(NUMERIC.asMatchPredicate()).count() <= words.size();
  }

  /** Hands the line to the head; returns whether it describes the columns. */
  private boolean describes(boolean isComment) {
    Optional<HeaderRow> names = HeaderRow.read(lines, fields, isComment);
    boolean isUnderstood = names.filter(HeaderRow::isUnderstood).isPresent();
    boolean isListed = !isUnderstood && head.take(new Prose(lines.text()), lines.number());
    // A later row of words that name nothing may be a point that failed, unless it is a repetition.
    boolean isFirst = meaning == null && !head.hasRow();
    boolean isHeader =
        names.isPresent() && (isUnderstood || isFirst || titles.contains(lines.text()));
    if (isHeader) {
      head.take(names.get(), lines.number());
      if (!isUnderstood && titles.size() < MAX_REMEMBERED) {
        titles.add(lines.text());
      }
    }
    if (head.describesColumns()) {
      layout = head.provisionalLayout();
    }
    return isHeader || isListed;
  }

  private FilePoint point(double[] provisional) {
    double[] momenta = provisional;
    if (meaning == null || head.describesColumns()) {
      meaning = head.meaning(process, this::noticeOnce);
      layout = meaning.layout();
      head = new TableHead(lines.name());
      momenta = row.momenta(layout);
    }
    if (momenta.length == 0) {
      throw row.fault(layout);
    }
    try {
      onShell.repair(momenta);
    } catch (IllegalArgumentException e) {
      throw lines.error(
          e.getMessage()
              + row.label().map(x -> "; " + Fields.quote(x) + " was taken for a label").orElse(""));
    }
    if (!labelNoticed && row.label().isPresent()) {
      labelNoticed = true;
      notices.accept(
          "%s, line %s: text such as %s is passed over as a label"
              .formatted(lines.name(), lines.number(), Fields.quote(row.label().get())));
    }
    return new FilePoint(meaning.finalState(), momenta, lines.number(), onShell.blur());
  }

  /** A head that is repeated on another line has nothing new to say. */
  private void noticeOnce(String notice) {
    if (noticed.size() == MAX_REMEMBERED) {
      noticed.clear();
    }
    if (noticed.add(notice.replaceFirst(", line \\d+: ", ""))) {
      notices.accept(notice);
    }
  }
}
