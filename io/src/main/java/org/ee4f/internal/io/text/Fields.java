package org.ee4f.internal.io.text;

import java.util.Arrays;

/** The fields of a line, up to a {@code #}. Nothing is copied, so they last as long as the line. */
public final class Fields {
  private static final int LONGEST_QUOTE = 40;

  private final Lines lines;
  private int[] bounds = new int[64];
  private int count;
  private boolean hasSemicolon;

  public Fields(Lines lines) {
    this.lines = lines;
  }

  /** Splits the current line at spaces, commas, semicolons and quotes; returns the count. */
  public int split() {
    return splitLine(/* decimalCommas= */ false);
  }

  /** The same, but a comma between two digits is a decimal mark. */
  public int splitWithDecimalCommas() {
    return splitLine(/* decimalCommas= */ true);
  }

  private int splitLine(boolean decimalCommas) {
    char[] text = lines.characters();
    int end = lines.end();
    count = 0;
    hasSemicolon = false;
    int start = lines.start();
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c >= '-' && c <= '9') {
        continue;
      }
      if (c == '#') {
        end = i;
      } else if (isSeparator(c)) {
        if (decimalCommas && c == ',' && i > start && i + 1 < end && isAmidDigits(text, i)) {
          continue;
        }
        hasSemicolon |= c == ';';
        add(start, i);
        start = i + 1;
      }
    }
    add(start, end);
    return count;
  }

  /**
   * Splits the line into the cells of a table, which may be empty, and may hold the delimiter
   * between quotes. The delimiter ' ' stands for any run of spaces.
   *
   * @param hasComments whether a {@code #} outside quotes ends the line
   */
  public int splitCells(char delimiter, boolean hasComments) {
    char[] text = lines.characters();
    int end = lines.end();
    int start = lines.start();
    // Leading tabs end empty cells, though the line starts after them.
    while (delimiter == '\t' && start > 0 && text[start - 1] == '\t') {
      start--;
    }
    count = 0;
    boolean quoted = false;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c == '"') {
        // A doubled quote closes and opens; one amid a word is a plain character.
        quoted = !quoted && (i == start || text[i - 1] == '"' || isSeparator(text[i - 1]));
      } else if (!quoted && c == '#' && hasComments) {
        end = i;
      } else if (!quoted && (delimiter == ' ' ? Lines.isSpace(c) : c == delimiter)) {
        if (delimiter != ' ' || i > start) {
          addTrimmed(start, i);
        }
        start = i + 1;
      }
    }
    if (delimiter != ' ' || end > start) {
      addTrimmed(start, end);
    }
    return count;
  }

  private void addTrimmed(int from, int to) {
    char[] text = lines.characters();
    int start = from;
    int end = to;
    while (start < end && isPadding(text[start])) {
      start++;
    }
    while (start < end && isPadding(text[end - 1])) {
      end--;
    }
    append(start, end);
  }

  private static boolean isPadding(char c) {
    return c == '"' || c == '\'' || Lines.isSpace(c);
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == ',' || c == ';' || c == '"' || Lines.isSpace(c);
  }

  private static boolean isAmidDigits(char[] text, int index) {
    return Character.isDigit(text[index - 1]) && Character.isDigit(text[index + 1]);
  }

  private void add(int start, int end) {
    if (start < end) {
      append(start, end);
    }
  }

  private void append(int start, int end) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count + 1] = end;
    count++;
  }

  public boolean isEmpty(int index) {
    return bounds[2 * index] == bounds[2 * index + 1];
  }

  public int count() {
    return count;
  }

  public boolean hasSemicolon() {
    return hasSemicolon;
  }

  public String text(int index) {
    int start = bounds[2 * index];
    return new String(lines.characters(), start, bounds[2 * index + 1] - start);
  }

  /** Returns the value of a field, or NaN if it is no finite number. */
  public double numberOrNaN(int index) {
    return Decimals.parse(lines.characters(), bounds[2 * index], bounds[2 * index + 1]);
  }

  public double number(int index) {
    double value = numberOrNaN(index);
    if (Double.isNaN(value)) {
      throw notANumber(index);
    }
    return value;
  }

  public InputException notANumber(int index) {
    return notA("finite number", index);
  }

  public int integer(int index) {
    double value = numberOrNaN(index);
    if (value != (int) value) {
      throw notA("whole number", index);
    }
    return (int) value;
  }

  private InputException notA(String kind, int index) {
    return lines.error("field " + (index + 1) + ", " + quote(text(index)) + ", is not a " + kind);
  }

  /** Returns a user's text for a message: in quotes, short, and without control characters. */
  public static String quote(String text) {
    String plain = text.replaceAll("\\p{Cc}", "?");
    return "'"
        + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain)
        + "'";
  }
}
