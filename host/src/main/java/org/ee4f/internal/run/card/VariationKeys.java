package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.Spelling;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.run.setup.Additions;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.internal.run.setup.Variation;

/** Reads the key {@code vary}: a list of tables, or of texts such as {@code mw=80.4,gw=2.1}. */
final class VariationKeys {
  static final List<String> KEYS = List.of("vary", "ratio_precision");
  static final double USUAL_PRECISION = 0.005;

  private static final int MOST = 200;

  /** The sums of one chunk, for all variations and all bins. */
  private static final int MOST_SLOTS = 200_000;

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.=+-]{0,199}");

  /** The keys outside the table {@code set} that may vary. */
  static final List<String> CHOICES =
      Stream.concat(Stream.of("scheme"), HigherOrderKeys.KEYS.stream()).toList();

  private static final List<String> VARIABLE =
      Stream.of(ModelInputs.KEYS, CHOICES, List.of("name")).flatMap(List::stream).toList();

  private final RunCard card;
  private final PerturbativeOrder order;
  private final ObjectNode nominal;
  private final Function<RunCard, RunProcess> processes;

  /** Takes what reads the run's process with the quark mixing of a card. */
  VariationKeys(
      RunCard card,
      PerturbativeOrder order,
      PhysicalInputs inputs,
      Function<RunCard, RunProcess> processes) {
    this.card = card;
    this.order = order;
    this.processes = processes;
    nominal = flat(inputs, processes.apply(card));
  }

  List<Variation> read() {
    List<Value> entries =
        card.get("vary")
            .map(x -> x.node().isArray() ? x.elements() : x.split(";"))
            .orElse(List.of());
    if (entries.size() > MOST) {
      card.refuse("vary", "there may be " + MOST + " variations, not " + entries.size());
    }
    if (entries.isEmpty()) {
      card.refuse("ratio_precision", "this needs variations");
    }
    Map<String, Variation> byName = new LinkedHashMap<>();
    for (Value entry : entries) {
      Variation variation = variation(entry);
      if (byName.put(variation.name(), variation) != null) {
        throw entry.error(variation.name() + " is given twice");
      }
    }
    return List.copyOf(byName.values());
  }

  private Variation variation(Value entry) {
    Map<String, String> given = pairs(entry);
    String usualName =
        given.entrySet().stream()
            .map(x -> x.getKey() + "=" + x.getValue())
            .collect(Collectors.joining("_"));
    String name = Objects.requireNonNullElse(given.remove("name"), usualName);
    if (given.isEmpty()) {
      throw entry.error("a variation needs a key, as in mw=80.415");
    }
    RunCard varied = card;
    for (Map.Entry<String, String> pair : given.entrySet()) {
      String key = pair.getKey();
      String place = entry.place() + " " + key;
      varied = varied.with((CHOICES.contains(key) ? "" : "set.") + key, pair.getValue(), place);
    }
    ModelInputs model = new ModelInputs(varied, message -> {});
    PhysicalInputs inputs = model.inputs(order);
    RunProcess process = processes.apply(varied);
    if (!NAME.matcher(name).matches()
        || name.equals(EventText.LOOP_WEIGHT)
        || name.equalsIgnoreCase("default")
        || name.equals("nominal")) {
      throw entry.error(
          "the name "
              + Fields.quote(name)
              + " must be up to 200 letters, digits and _ . = + -, and not nominal, default or loop");
    }
    ObjectNode set = JsonNodeFactory.instance.objectNode();
    ObjectNode all = flat(inputs, process);
    Stream.concat(
            given.keySet().stream(),
            all.properties().stream()
                .map(Map.Entry::getKey)
                .filter(key -> !all.get(key).equals(nominal.get(key))))
        .filter(key -> all.has(key) && !(key.equals("gw") && model.followsWidth()))
        .forEach(key -> set.set(key, all.get(key)));
    return new Variation(name, set, model.followsWidth(), inputs, process);
  }

  private static Map<String, String> pairs(Value entry) {
    List<String> pairs =
        entry.node().isObject()
            ? entry.node().properties().stream()
                .map(x -> x.getKey() + "=" + new Value(x.getValue(), entry.place(), null).text())
                .toList()
            : entry.parsed(text -> List.of(text.split(",", -1)));
    Map<String, String> given = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] sides = pair.split("=", 2);
      String key = sides[0].strip().toLowerCase(Locale.ROOT).replace('-', '_');
      if (sides.length < 2) {
        throw entry.error(Fields.quote(pair) + ": expected KEY=VALUE, as in mw=80.435,gw=2.1");
      } else if (!VARIABLE.contains(key)) {
        String meant = Spelling.nearest(key, VARIABLE).get(0);
        throw entry.error(
            "%s cannot be varied; did you mean %s? The keys are %s"
                .formatted(Fields.quote(key), meant, String.join(", ", VARIABLE)));
      } else if (ResummationKeys.MASSES.contains(key)) {
        throw entry.error(key + " moves the momenta of events, so it needs a run of its own");
      } else if (given.put(key, sides[1].strip()) != null) {
        throw entry.error(key + " is given twice in one variation");
      }
    }
    return given;
  }

  /** Returns every key that may vary, with its value. */
  static ObjectNode flat(PhysicalInputs inputs, RunProcess process) {
    ObjectNode all = ModelInputs.settled(inputs).put("scheme", inputs.parameters().scheme().key());
    QuarkMixing.KEYS.forEach(key -> all.put(key, process.mixing().getOrDefault(key, 0.0)));
    return all.setAll(HigherOrderKeys.all(inputs));
  }

  /** Refuses variations that the points or the events of a run cannot carry. */
  static void check(RunCard card, EnergySetup setup, boolean hasEvents) {
    if (setup.variations().size() * setup.analysis().slots() > MOST_SLOTS) {
      card.refuse("vary", "the variations times the bins of all histograms may be " + MOST_SLOTS);
    }
    for (Variation variation : setup.variations()) {
      if (!histories(variation.process()).equals(histories(setup.process()))
          || (hasEvents && !states(variation.process()).equals(states(setup.process())))) {
        card.refuse(
            "vary",
            variation.name() + " opens or closes final states; give the run itself a quark mixing");
      }
      boolean movesShower =
          variation.inputs().alpha0() != setup.inputs().alpha0()
              || variation.inputs().electronMass() != setup.inputs().electronMass();
      if (hasEvents && movesShower && setup.order() == PerturbativeOrder.MATCHED) {
        card.refuse(
            "vary",
            variation.name()
                + " moves the shower's photons, so matched events need a run of their own for it");
      }
    }
  }

  private static List<FourFermions> histories(RunProcess process) {
    return process.components().stream().map(x -> x.history().state()).toList();
  }

  private static List<List<Integer>> states(RunProcess process) {
    return process.components().stream()
        .flatMap(x -> x.members().stream())
        .map(Flavours.Member::codes)
        .toList();
  }

  static void settle(Additions additions, ObjectNode card) {
    for (Variation variation : additions.variations()) {
      ObjectNode entry = card.withArrayProperty("vary").addObject().put("name", variation.name());
      entry.setAll(variation.set());
      if (variation.followsWidth()) {
        entry.put("gw", ModelInputs.FOLLOWING);
      }
    }
    if (!additions.variations().isEmpty()) {
      card.put("ratio_precision", additions.ratioPrecision());
    }
  }
}
