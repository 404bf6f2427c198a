package org.ee4f.internal.io.slha;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/** The entries of an SLHA card's MASS and SMINPUTS blocks, and its total widths. */
final class SlhaEntries {
  /** No input has a higher index. */
  private static final int MAX_INDEX = 25;

  /** A comma between two digits is a decimal mark. */
  private static final Pattern SEPARATOR = Pattern.compile("[ ;\"]|,(?!\\d)|(?<!\\d),");

  /** MadGraph comments a derived entry with "name : formula". */
  private static final Pattern FORMULA = Pattern.compile("(?i)#.*(:.*[*/(]|sqrt|derived)");

  private static final Set<String> MIXING_BLOCKS =
      Set.of("VCKMIN", "VCKM", "WOLFENSTEIN", "CKMBLOCK");

  private final String name;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Set<String> mixingBlocks = new LinkedHashSet<>();
  private String block = "";
  private boolean dependent;

  SlhaEntries(String name) {
    this.name = name;
  }

  /**
   * Takes the next line.
   *
   * @param amidProse whether other text may surround the card, as in an event file
   */
  void take(String text, long line, boolean amidProse) {
    String data = Lines.withPlainSpaces(text).split("#", 2)[0];
    List<String> fields = SEPARATOR.splitAsStream(data).filter(x -> !x.isEmpty()).toList();
    if (fields.isEmpty()) {
      dependent |= Lines.withPlainSpaces(text).matches("(?i).*\\bdependent +parameters.*");
      return;
    }
    boolean isDerived = dependent || FORMULA.matcher(text).find();
    String first = fields.get(0).toUpperCase(Locale.ROOT);
    List<String> rest = fields.subList(1, fields.size());
    if (first.equals("BLOCK")) {
      block = rest.isEmpty() ? "" : rest.get(0).toUpperCase(Locale.ROOT);
      dependent = false;
      if (MIXING_BLOCKS.contains(block)) {
        mixingBlocks.add(block);
      }
    } else if (first.equals("DECAY")) {
      endBlock();
      if (!amidProse || startsWithNumber(rest)) {
        add("DECAY", rest, line, isDerived);
      }
    } else if (first.equals("XSECTION") || (amidProse && !startsWithNumber(fields))) {
      endBlock();
    } else if (block.equals("MASS") || block.equals("SMINPUTS")) {
      add(block, fields, line, isDerived);
    }
  }

  void endBlock() {
    block = "";
  }

  private static boolean startsWithNumber(List<String> fields) {
    return !fields.isEmpty() && !Double.isNaN(Decimals.parse(fields.get(0)));
  }

  private void add(String kind, List<String> fields, long line, boolean isDerived) {
    if (fields.size() != 2) {
      throw new InputException(name, line, "an entry of " + kind + " needs an index and one value");
    }
    double index = Math.abs(Decimals.parse(fields.get(0)));
    if (index != Math.rint(index)) {
      throw new InputException(
          name, line, "the index " + Fields.quote(fields.get(0)) + " is not a whole number");
    }
    if (index > MAX_INDEX) {
      return;
    }
    Entry entry = new Entry(kind + " " + (int) index, fields.get(1), line, isDerived);
    Entry earlier = entries.putIfAbsent(entry.place(), entry);
    if (earlier != null && Double.compare(earlier.number(), entry.number()) != 0) {
      throw new InputException(
          name, line, entry.place() + " has another value on line " + earlier.line());
    }
  }

  Optional<Entry> find(String place) {
    return Optional.ofNullable(entries.get(place));
  }

  /** Returns the names of the blocks that give the quark mixing. */
  List<String> mixingBlocks() {
    return List.copyOf(mixingBlocks);
  }
}
