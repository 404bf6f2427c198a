package org.ee4f.internal.run.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.work.RunHardware;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the numbers of a run.
 *
 * @param cards the settings at each energy
 * @param userCuts the number of cuts that were added from Java
 */
public record Manifest(List<JsonNode> cards, int userCuts, Shard shard) {
  private static final int LONGEST_VALUE = 60;
  private static final double ROUNDING = 1e-14;

  /** Describes a run on a back end, which is not {@code auto}. */
  public static Manifest of(RunSettings settings, String backend) {
    return new Manifest(
        settings.setups().stream()
            .<JsonNode>map(setup -> SettledCard.withBinning(settings, backend, setup))
            .toList(),
        settings.setups().get(0).analysis().userCuts().size(),
        settings.shard());
  }

  /** Returns the back end of the run. */
  public String backend() {
    return cards.get(0).path("backend").asText();
  }

  /** Returns the energies of the run. */
  public List<Double> energies() {
    return cards.stream().map(card -> card.path("sqrts").asDouble()).toList();
  }

  /** Returns the manifest of the whole run that this one is a shard of. */
  public Manifest whole() {
    return new Manifest(cards, userCuts, Shard.WHOLE);
  }

  /**
   * Returns the settings of this run.
   *
   * @param source names the manifest in messages
   * @param over further keys, such as the folder and the threads
   */
  public RunSettings settings(Path source, RunCard over) {
    List<RunSettings> each =
        cards.stream()
            .map(card -> RunCard.of(card, source))
            .map(card -> shard.awaitsMerge() ? card.with("shard", shard.toString(), "shard") : card)
            .map(card -> RunSettings.of(card.with(over), UserAnalysis.NONE, message -> {}))
            .toList();
    List<EnergySetup> setups = each.stream().flatMap(one -> one.setups().stream()).toList();
    return each.get(0).withSetups(setups);
  }

  /** Names each setting in which another run differs, as "seed is 2, not 1". */
  public List<String> differencesOf(Manifest other) {
    List<String> differences = new ArrayList<>();
    boolean sameEnergies = energies().equals(other.energies());
    for (int i = 0; i < (sameEnergies ? cards.size() : 1) && differences.isEmpty(); i++) {
      Map<String, String> own = values(i);
      Map<String, String> others = other.values(i);
      Stream.concat(own.keySet().stream(), others.keySet().stream())
          .distinct()
          .filter(key -> !agree(key, own.get(key), others.get(key)))
          .forEach(
              key ->
                  differences.add(
                      key + " is " + shown(others.get(key)) + ", not " + shown(own.get(key))));
    }
    return differences;
  }

  /** A width that ee4f computed may have been rounded otherwise by another release. */
  private static boolean agree(String key, @Nullable String own, @Nullable String other) {
    if (own == null || other == null || own.equals(other)) {
      return Objects.equals(own, other);
    }
    return switch (key) {
      case "backend" ->
          Stream.of(own, other)
              .allMatch(name -> RunHardware.ALIKE.contains(name.replace("\"", "")));
      // The checksum tells whether it is the same file.
      case "beam_spectrum" -> true;
      case "set.gw" -> Math.abs(Decimals.parse(own) / Decimals.parse(other) - 1) < ROUNDING;
      default -> false;
    };
  }

  private Map<String, String> values(int energy) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten(cards.get(energy), "", values);
    values.put("sqrts", energies().size() == 1 ? "" + energies().get(0) : energies().toString());
    values.put("shard", shard.toString());
    values.put("the number of cuts from Java", String.valueOf(userCuts));
    return values;
  }

  private static void flatten(JsonNode table, String prefix, Map<String, String> values) {
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      if (entry.getValue().isObject()) {
        flatten(entry.getValue(), prefix + entry.getKey() + ".", values);
      } else {
        values.put(prefix + entry.getKey(), entry.getValue().toString());
      }
    }
  }

  private static String shown(@Nullable String value) {
    if (value == null) {
      return "unset";
    }
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }
}
