package org.ee4f.internal.run.card;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ee4f.internal.io.text.InputException;

/** The keys that a user has given, in a TOML file or over it. Instances are immutable. */
public final class RunCard {
  /** A card that leaves everything at its default. */
  public static final RunCard EMPTY = new RunCard(Map.of());

  /** The keys of {@code --set}. */
  public static final List<String> INPUT_KEYS = ModelInputs.KEYS;

  private static final int FORMAT = 1;

  private final Map<String, Value> values;

  private RunCard(Map<String, Value> values) {
    this.values = values;
  }

  /** Reads a card and checks its keys; {@link RunSettings#of} checks the values. */
  public static RunCard read(Path file) {
    String text = CardText.read(file);
    RunCard card;
    try {
      card = of(new TomlMapper().readTree(text), file);
    } catch (JacksonException e) {
      throw syntaxFault(e, text, file);
    }
    if (card.values.isEmpty()) {
      throw new InputException(
          file.toString(), "the card is empty: it sets no key. The default run needs no card");
    }
    return card;
  }

  private static InputException syntaxFault(JacksonException fault, String text, Path file) {
    JsonLocation at = fault.getLocation();
    String cause = "not valid TOML: " + fault.getOriginalMessage();
    if (at == null || at.getLineNr() < 1) {
      return new InputException(file.toString(), cause);
    }
    Optional<String> hint =
        text.lines().skip(at.getLineNr() - 1L).findFirst().flatMap(TomlHints::of);
    return new InputException(
        file.toString(), at.getLineNr(), cause + hint.map(x -> " (" + x + ")").orElse(""));
  }

  /** Takes the keys of a card that was read from a file in another way. */
  public static RunCard of(JsonNode root, Path file) {
    JsonNode format = root.path("format");
    if (!format.isMissingNode() && !format.asText().equals(String.valueOf(FORMAT))) {
      throw new InputException(
          file.toString(), "the card has format " + format + ", and this release reads " + FORMAT);
    }
    Map<String, Value> values = new HashMap<>();
    flatten(root, "", file, values);
    if (values.containsKey("precision") && values.containsKey("points")) {
      throw new InputException(file.toString(), "give precision or points, not both");
    }
    return new RunCard(values);
  }

  private static void flatten(JsonNode table, String prefix, Path file, Map<String, Value> values) {
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      String key = prefix + entry.getKey();
      if (entry.getValue().isObject() && key.equalsIgnoreCase("vary")) {
        throw new InputException(
            file.toString(), "vary is a list: write [[vary]] above each variation");
      } else if (entry.getValue().isObject()) {
        flatten(entry.getValue(), key + ".", file, values);
        continue;
      }
      Value value = new Value(entry.getValue(), file + ": " + key, file);
      if (values.put(Keys.normalise(key, file.toString()), value) != null) {
        throw value.error("this key is given twice");
      }
    }
  }

  /**
   * Returns this card with a key overridden. What the new value contradicts is dropped: the other
   * of precision and points, the single values under a new set of cuts, and the other way to
   * recombine or to give a binning.
   *
   * @param place names the origin of the value in messages
   */
  public RunCard with(String typedKey, String text, String place) {
    String key = Keys.normalise(typedKey, place);
    Map<String, Value> changed = new HashMap<>(values);
    changed.keySet().removeIf(old -> contradicts(key, old));
    changed.put(key, new Value(TextNode.valueOf(text), place, null));
    return new RunCard(changed);
  }

  /** Returns this card with all keys of another in place of its own. */
  public RunCard with(RunCard other) {
    Map<String, Value> changed = new HashMap<>(values);
    changed.putAll(other.values);
    return new RunCard(changed);
  }

  /** Returns whether any key is given on which the numbers of a run depend. */
  public boolean changesResults() {
    return !List.of("out", "overwrite", "resume", "backend", "device", "threads", "batch_size")
        .containsAll(values.keySet());
  }

  private static boolean contradicts(String key, String old) {
    String table = key.substring(0, key.lastIndexOf('.') + 1);
    return switch (key) {
      case "beam_spectrum" -> old.equals("beam_spectrum_checksum");
      case "precision" -> old.equals("points");
      case "points" -> old.equals("precision");
      case "cuts.recombination_mass" -> old.equals("cuts.recombination_angle");
      case "cuts.recombination_angle" -> old.equals("cuts.recombination_mass");
      case "cuts.preset" -> old.startsWith(table);
      default ->
          key.startsWith("histograms.")
              && old.startsWith(table)
              && !key.endsWith(".of")
              && !old.endsWith(".of")
              && key.endsWith(".edges") != old.endsWith(".edges");
    };
  }

  /** Returns the keys that are given, in alphabetical order. */
  List<String> keys() {
    return values.keySet().stream().sorted().toList();
  }

  Optional<Value> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** Throws if a key is given. */
  void refuse(String key, String cause) {
    Optional<Value> given = get(key);
    if (given.isPresent()) {
      throw given.get().error(cause);
    }
  }

  double number(String key, double fallback, double least, double most) {
    return get(key).map(value -> value.number(least, most)).orElse(fallback);
  }

  long whole(String key, long fallback, long least, long most) {
    return get(key).map(value -> value.whole(least, most)).orElse(fallback);
  }

  /** The first word is the default. */
  String oneOf(String key, String... words) {
    return get(key).map(value -> value.oneOf(List.of(words))).orElse(words[0]);
  }

  boolean flag(String key) {
    return get(key).map(Value::flag).orElse(false);
  }
}
