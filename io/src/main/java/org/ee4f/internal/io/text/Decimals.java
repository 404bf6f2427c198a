package org.ee4f.internal.io.text;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads decimal numbers as C, Fortran and spreadsheets write them. */
public final class Decimals {
  private static final char MINUS_SIGN = 0x2212;

  private Decimals() {}

  /** Returns the correctly rounded value, or NaN if the text is no finite decimal number. */
  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** The same for a part of an array. A comma in it is a decimal mark. */
  static double parse(char[] text, int start, int end) {
    if (start == end) {
      return Double.NaN;
    }
    boolean plain = true;
    for (int i = start; i < end; i++) {
      char c = text[i];
      plain &= (c >= '-' && c <= '9') || c == 'e' || c == 'E' || c == '+';
    }
    return plain ? parsePlain(text, start, end) : parseOtherSpelling(text, start, end);
  }

  private static double parseOtherSpelling(char[] text, int start, int end) {
    char[] plain = new char[end - start];
    for (int i = 0; i < plain.length; i++) {
      char c = text[start + i];
      plain[i] =
          switch (c) {
            case 'd', 'D', 'e', 'E' -> 'e';
            case ',', '.' -> '.';
            case MINUS_SIGN, '-' -> '-';
            default -> (c >= '0' && c <= '9') || c == '+' ? c : '?';
          };
    }
    return parsePlain(plain, 0, plain.length);
  }

  private static double parsePlain(char[] text, int start, int end) {
    try {
      double value = NumberInput.parseDouble(text, start, end - start, /* useFastParser= */ true);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
