package org.ee4f.internal.io.slha;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/** Input parameters from an SLHA card, or from the header of an event file. */
public final class ParamCard {
  /** Values that agree to this are one value, printed with 7 digits. */
  private static final double SAME = 1e-6;

  /**
   * The entries of each key, of which the first wins. Every card has widths for the top and the
   * Higgs, but the calculation defines them as stable.
   */
  private static final Map<String, List<String>> PLACES =
      Map.of(
          "gf", List.of("SMINPUTS 2"),
          "mw", List.of("MASS 24"),
          "gw", List.of("DECAY 24"),
          "mz", List.of("MASS 23", "SMINPUTS 4"),
          "gz", List.of("DECAY 23"),
          "mh", List.of("MASS 25"),
          "mt", List.of("MASS 6", "SMINPUTS 6"),
          "alphas", List.of("SMINPUTS 3"));

  private final String name;
  private final SlhaEntries entries;
  private final OwnSettings own;

  ParamCard(String name, SlhaEntries entries, OwnSettings own) {
    this.name = name;
    this.entries = entries;
    this.own = own;
  }

  /** Reads a card, or an event file as far as its header goes. */
  public static ParamCard read(Path file) {
    try (Lines lines = Lines.open(file)) {
      CardCollector collector = new CardCollector(lines);
      while (!collector.isDone() && lines.advance()) {
        collector.takeLine();
        lines.cutLongLines(collector.isEventFile());
      }
      ParamCard card = collector.card();
      if (Arrays.stream(Input.values()).allMatch(input -> card.entries(input.key()).isEmpty())) {
        throw new InputException(
            lines.name(),
            collector.isEventFile()
                ? "no inputs found: the header holds neither an SLHA card nor ee4f's settings"
                : "no inputs found: expected BLOCK MASS, BLOCK SMINPUTS or DECAY lines");
      }
      return card;
    }
  }

  /**
   * Returns the card's values of the inputs that are not overridden, and tells {@code notices}
   * which they are.
   */
  public Map<Input, Double> values(Set<Input> overridden, Consumer<String> notices) {
    Map<Input, Double> values = new EnumMap<>(Input.class);
    List<String> taken = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (Input input : Input.values()) {
      if (overridden.contains(input)) {
        continue;
      }
      String key = input.key();
      Optional<Entry> entry = entry(key).or(() -> derivedEntry(input));
      if (entry.isPresent()) {
        values.put(input, value(entry.get(), key));
        taken.add(key + " = " + values.get(input) + " (" + entry.get().place() + ")");
        contradiction(input).ifPresent(remarks::add);
      } else if (PLACES.containsKey(key)) {
        absent.add(key);
      }
    }
    notices.accept(name + ": took " + (taken.isEmpty() ? "nothing" : String.join(", ", taken)));
    if (!absent.isEmpty()) {
      remarks.add(0, "not in the card, so at their defaults: " + String.join(", ", absent));
    }
    if (own.inputs().isEmpty()) {
      remarks.add("alpha follows from gf, mw and mz; other masses and widths are ignored");
    }
    remarks.forEach(remark -> notices.accept(name + ": " + remark));
    return values;
  }

  /** Returns the value of a key that only cross sections need, such as {@code alphas}. */
  public Optional<Double> value(String key) {
    return entry(key).map(entry -> value(entry, key));
  }

  private double value(Entry entry, String key) {
    double value = entry.number();
    if (!(value > 0 || (value == 0 && own.inputs().containsKey(key)))) {
      throw new InputException(
          name,
          entry.line(),
          "%s is %s, not a positive number: correct it, or give --set %s=VALUE"
              .formatted(entry.place(), Fields.quote(entry.text()), key));
    }
    return value;
  }

  /** Returns the blocks or settings that give a quark mixing, which no method here returns. */
  public List<String> quarkMixing() {
    List<String> places = new ArrayList<>();
    entries.mixingBlocks().forEach(block -> places.add("BLOCK " + block));
    own.inputs().entrySet().stream()
        .filter(input -> input.getKey().matches("ckm_\\w+"))
        .forEach(input -> places.add(input.getKey() + " = " + input.getValue().number()));
    return places;
  }

  /** Names the inputs of an event file that differ from those in use, with both values. */
  void warnOfDifferences(Parameters inUse, Consumer<String> notices) {
    List<String> differences = new ArrayList<>();
    String more = "";
    for (Input input : Input.values()) {
      Optional<Entry> entry = entry(input.key());
      Optional<Entry> derived = derivedEntry(input);
      if (entry.isEmpty() || (input == Input.MW && isStale(entry.get()))) {
        more = entry.isEmpty() ? more : " --set mw=" + derived.orElseThrow().text();
        entry = derived;
      }
      if (entry.isPresent() && differ(entry.get().number(), inUse.get(input))) {
        differences.add(
            input.key() + " = " + entry.get().number() + " (here " + inUse.get(input) + ")");
      }
    }
    if (!differences.isEmpty()) {
      notices.accept(
          name
              + ": warning: the header has other inputs than those in use: "
              + String.join(", ", differences)
              + "; to take the file's, give --param-card "
              + (name.equals(Lines.STANDARD_INPUT) ? "FILE" : name)
              + more);
    }
    warnOfScheme(inUse.scheme(), notices);
    if (own.hasFixedWidth()) {
      notices.accept(
          name + ": warning: the events have width_scheme = fixed, but eval has complex masses");
    }
  }

  /** Warns if this is an event file of ee4f in another scheme. */
  public void warnOfScheme(Scheme inUse, Consumer<String> notices) {
    if (!own.inputs().isEmpty() && !own.scheme().equals(inUse.key())) {
      notices.accept(
          "%s: warning: the events have the scheme %s, not %s; --scheme chooses it"
              .formatted(name, Fields.quote(own.scheme()), inUse.key()));
    }
  }

  private boolean isStale(Entry massOfW) {
    return massOfW.dependent() && derivedMassOfW().filter(x -> x.contradicts(massOfW)).isPresent();
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > SAME * other;
  }

  /** Returns a remark if the card gives an input in a second way. */
  private Optional<String> contradiction(Input input) {
    List<Entry> given = entries(input.key());
    if (input == Input.MW && !given.isEmpty()) {
      return derivedMassOfW().flatMap(derived -> derived.remarkOn(given.get(0)));
    }
    return given.stream()
        .filter(other -> differ(other.number(), given.get(0).number()))
        .findFirst()
        .map(
            other ->
                "warning: %s is taken as %s, but %s is %s"
                    .formatted(input.key(), given.get(0).number(), other.place(), other.number()));
  }

  private List<Entry> entries(String key) {
    Entry setting = own.inputs().get(key);
    if (setting != null) {
      return List.of(setting);
    }
    return PLACES.getOrDefault(key, List.of()).stream()
        .flatMap(place -> entries.find(place).stream())
        .toList();
  }

  private Optional<Entry> entry(String key) {
    return entries(key).stream().findFirst();
  }

  private Optional<Entry> derivedEntry(Input input) {
    return derivedMassOfW()
        .filter(mass -> input == Input.MW)
        .map(
            mass ->
                new Entry(
                    "derived from SMINPUTS",
                    Double.toString(mass.value()),
                    mass.inverseAlpha().line(),
                    /* dependent= */ true));
  }

  private Optional<DerivedMassOfW> derivedMassOfW() {
    Optional<Entry> inverseAlpha = entries.find("SMINPUTS 1");
    Optional<Entry> gf = entry("gf");
    Optional<Entry> mz = entry("mz");
    return inverseAlpha.isPresent() && gf.isPresent() && mz.isPresent()
        ? DerivedMassOfW.of(inverseAlpha.get(), gf.get(), mz.get())
        : Optional.empty();
  }
}
