package org.ee4f.internal.io.text;

import java.util.Locale;

/** Rows of text that share a layout. Their numbers look the same in every locale. */
public final class TextTable {
  private final String layout;
  private final StringBuilder text;

  /** Takes the format of a row, and what stands above the first. */
  public TextTable(String layout, String head) {
    this.layout = layout;
    text = new StringBuilder(head);
  }

  /** Returns a number with that many decimals. */
  public static String fixed(double number, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", number);
  }

  public void add(Object... cells) {
    text.append(String.format(Locale.ROOT, layout, cells));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
