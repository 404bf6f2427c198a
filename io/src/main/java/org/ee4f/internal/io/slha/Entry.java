package org.ee4f.internal.io.slha;

import org.ee4f.internal.io.text.Decimals;

/**
 * One value of a card.
 *
 * @param place where it stands, such as {@code MASS 23} or {@code DECAY 24}
 * @param dependent whether a comment marks it as derived from other entries, as MadGraph's do
 */
record Entry(String place, String text, long line, boolean dependent) {
  /** Returns the value, or NaN if the text is no number. */
  double number() {
    return Decimals.parse(text);
  }
}
