package org.ee4f.internal.io.points;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name in the header of a table.
 *
 * @param key what is left without case, unit and punctuation: {@code p_x(μ⁻) [GeV]} is {@code
 *     pxmu-}
 * @param unit in GeV
 */
record ColumnName(String typed, String key, double unit) {
  private static final Pattern UNIT = Pattern.compile("(?:\\bin )?([kmgt])ev(?:/c)?(?![a-z])");
  private static final Map<String, Double> UNITS = Map.of("k", 1e-6, "m", 1e-3, "g", 1.0, "t", 1e3);
  private static final Pattern MOMENTUM = Pattern.compile("momentum|mom(?!ent)");
  private static final Pattern OVERBAR = Pattern.compile("[\\x{304}\\x{305}\\x{303}]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d+~-]");
  private static final Map<String, String> SYMBOLS =
      Map.of("μ", "mu", "ν", "nu", "τ", "tau", "γ", "gamma", "ℓ", "l", "−", "-", "–", "-");

  static ColumnName of(String typed) {
    String key = Normalizer.normalize(typed, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
      key = key.replace(symbol.getKey(), symbol.getValue());
    }
    key = MOMENTUM.matcher(key).replaceAll("p");
    Matcher unit = UNIT.matcher(OVERBAR.matcher(key).replaceAll("~"));
    double size = unit.find() ? UNITS.getOrDefault(unit.group(1), 1.0) : 1;
    return new ColumnName(typed, PUNCTUATION.matcher(unit.replaceAll("")).replaceAll(""), size);
  }
}
