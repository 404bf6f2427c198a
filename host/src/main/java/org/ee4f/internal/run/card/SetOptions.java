package org.ee4f.internal.run.card;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.io.text.Spelling;
import org.ee4f.internal.run.setup.InputSet;

/** Reads {@code KEY=VALUE} settings. Of two settings of one key the later wins. */
public final class SetOptions {
  /** The names that SLHA cards give the widths. */
  private static final Map<String, String> CARD_NAMES = Map.of("ww", "gw", "wz", "gz");

  private SetOptions() {}

  /** Returns the values of settings that may only name an {@link Input}. */
  public static Map<Input, Double> inputs(List<String> settings) {
    return inputsAmong(parse(settings, Arrays.stream(Input.values()).map(Input::key).toList()));
  }

  static Map<Input, Double> inputsAmong(Map<String, Double> byKey) {
    Map<Input, Double> values = new EnumMap<>(Input.class);
    Arrays.stream(Input.values())
        .filter(x -> byKey.containsKey(x.key()))
        .forEach(x -> values.put(x, byKey.get(x.key())));
    return values;
  }

  /** Returns a sentence on where some defaults come from. */
  public static String notice(InputSet defaults) {
    Parameters own = defaults.inputs().parameters();
    return String.format(
        Locale.ROOT,
        "the defaults are those of the %s, with the pole masses mw = %.4f and mz = %.4f GeV",
        defaults.edition(),
        own.get(Input.MW),
        own.get(Input.MZ));
  }

  /** Returns the values by their keys in lower case. An unknown key fails and names the nearest. */
  public static Map<String, Double> parse(List<String> settings, Collection<String> keys) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw new IllegalArgumentException(
            "--set '" + setting + "': expected KEY=VALUE, such as mw=80.379");
      }
      String key = sides[0].strip().toLowerCase(Locale.ROOT);
      if (!keys.contains(key)) {
        String meant =
            CARD_NAMES.getOrDefault(key, String.join(" or ", Spelling.nearest(key, keys)));
        throw new IllegalArgumentException(
            "--set: unknown key '%s'; did you mean %s? The keys are %s"
                .formatted(sides[0], meant, String.join(", ", keys)));
      }
      double value = Decimals.parse(sides[1].strip());
      if (Double.isNaN(value) || sides[1].contains(",")) {
        throw new IllegalArgumentException(
            "--set " + key + ": '" + sides[1] + "' is not a number, such as 80.379");
      }
      values.put(key, value);
    }
    return values;
  }
}
