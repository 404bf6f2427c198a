package org.ee4f.internal.validation.runs;

import java.util.Locale;

/**
 * A row of a check.
 *
 * @param figures what was found, for the reader
 */
record Agreement(String name, String figures, double chi2, int degrees) {
  /**
   * Returns whether χ² is under twice its mean, plus a margin: bins are correlated, and errors
   * estimated.
   */
  boolean holds() {
    return degrees > 0 && chi2 < 2 * degrees + 9;
  }

  String line() {
    String verdict = holds() ? "pass" : "FAIL";
    return String.format(
        Locale.ROOT, "%-18s %s  chi2 %.1f/%d  %s", name, figures, chi2, degrees, verdict);
  }
}
