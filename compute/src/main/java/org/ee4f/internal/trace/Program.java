package org.ee4f.internal.trace;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A computation as data. Programs of the same content are equal, wherever they were traced.
 *
 * @param settings the names of the inputs of {@code setup}
 * @param constants the shared slots of {@code setup}
 * @param setup runs once, in double-double: from the settings to the shared slots of {@code main}
 * @param main runs for every point
 */
public record Program(
    List<String> settings, List<DD> constants, Schedule setup, Schedule main, String id) {
  Program(List<String> settings, List<DD> constants, Schedule setup, Schedule main) {
    this(
        settings,
        constants,
        setup,
        main,
        Fingerprint.of(settings + setup.id() + main.id()).and(constants).toString());
  }

  /** Returns the values that its settings have among some. */
  public List<Double> valuesIn(Settings all) {
    return settings.stream().map(all::get).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Program that && id.equals(that.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
