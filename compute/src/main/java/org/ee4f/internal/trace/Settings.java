package org.ee4f.internal.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The values of {@linkplain Real#setting settings}, by their names. A trace holds the names alone,
 * so other values neither trace nor compile anything.
 */
public record Settings(Map<String, Double> values) {
  /** For programs that have no setting. */
  public static final Settings NONE = new Settings(Map.of());

  /** Returns the value of a setting, which must have one. */
  public double get(String name) {
    return Objects.requireNonNull(
        values.get(name), () -> "the setting '" + name + "' has no value");
  }

  /** Returns these and some more, which win. */
  public Settings with(Settings more) {
    Map<String, Double> all = new HashMap<>(values);
    all.putAll(more.values);
    return new Settings(all);
  }
}
