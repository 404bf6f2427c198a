package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.analysis.Observable;
import org.ee4f.internal.physics.analysis.PaperObservable;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.formula.Formula;

/** Reads the table {@code histograms}. */
final class HistogramKeys {
  private static final double LARGEST = 1e6;

  /** A histogram that a state without W bosons has unless the card changes it. */
  private record Usual(String formula, double[] edges) {}

  private HistogramKeys() {}

  /** Takes the first history of the process. */
  static List<Histogram> read(RunCard card, History history, double energy, double wMass) {
    List<Integer> places = History.IN_ORDER.stream().map(history.order()::indexOf).toList();
    List<Histogram> histograms = new ArrayList<>();
    for (PaperObservable observable :
        history.resonance() == Mass.W ? PaperObservable.values() : new PaperObservable[0]) {
      String table = "histograms." + observable.key() + ".";
      card.refuse(table + "of", "this histogram is built in; choose another name");
      histograms.add(
          observable.histogram(edges(card, table, observable.defaultEdges(energy, wMass)), places));
    }
    Map<String, Usual> usual =
        history.resonance() == Mass.W ? Map.of() : ofNeutralPairs(places, energy);
    Set<String> names = new TreeSet<>(usual.keySet());
    names.addAll(
        ownHistograms(
            card,
            Stream.concat(histograms.stream().map(Histogram::name), names.stream()).toList()));
    names.forEach(
        name -> histograms.add(written(card, name, Optional.ofNullable(usual.get(name)))));
    return histograms;
  }

  /** The first pair is that of f₁. */
  private static Map<String, Usual> ofNeutralPairs(List<Integer> places, double energy) {
    List<String> pairs =
        Stream.of(places.subList(0, 2), places.subList(2, 4))
            .map(pair -> "f" + (Collections.min(pair) + 1) + " + f" + (Collections.max(pair) + 1))
            .sorted()
            .toList();
    double[] masses = Histogram.evenEdges(60, 0, 120);
    double[] cosines = Histogram.evenEdges(20, -1, 1);
    return Map.of(
        "mass_pair1", new Usual("mass(" + pairs.get(0) + ")", masses),
        "mass_pair2", new Usual("mass(" + pairs.get(1) + ")", masses),
        "cos_theta_pair1", new Usual("cos_theta(" + pairs.get(0) + ")", cosines),
        "cos_theta_f1", new Usual("cos_theta(f1)", cosines),
        "energy_f1", new Usual("energy(f1)", Histogram.evenEdges(25, 0, energy / 2)));
  }

  /** Returns the names that the card adds to some. A name without a formula is a misspelt one. */
  private static List<String> ownHistograms(RunCard card, List<String> known) {
    List<String> names = new ArrayList<>();
    for (String key : card.keys()) {
      Matcher parts = Keys.OF_HISTOGRAM.matcher(key);
      if (!parts.matches() || known.contains(parts.group(1))) {
        continue;
      }
      if (card.get("histograms." + parts.group(1) + ".of").isEmpty()) {
        String hint =
            Keys.nearest(key).equals(key)
                ? "this state has no W pair."
                : "unknown key; did you mean " + Keys.nearest(key) + "?";
        card.refuse(key, hint + " A new histogram needs the key of");
      } else if (parts.group(2).equals("of")) {
        names.add(parts.group(1));
      }
    }
    if (names.size() > CutKeys.MOST_FORMULAS) {
      card.refuse(
          "histograms." + names.get(CutKeys.MOST_FORMULAS) + ".of",
          "a card may add " + CutKeys.MOST_FORMULAS + " histograms");
    }
    return names;
  }

  private static Histogram written(RunCard card, String name, Optional<Usual> usual) {
    String table = "histograms." + name + ".";
    String formula =
        card.get(table + "of")
            .map(given -> given.parsed(Formula::checkedNumber))
            .orElseGet(() -> usual.orElseThrow().formula);
    if (usual.isEmpty()
        && card.get(table + "edges").isEmpty()
        && (card.get(table + "min").isEmpty() || card.get(table + "max").isEmpty())) {
      card.refuse(table + "of", "give min and max too, or edges");
    }
    return new Histogram(
        name,
        formula.replaceAll("\\s+", " "),
        "",
        edges(card, table, usual.map(Usual::edges).orElse(Histogram.evenEdges(20, 0, 1))),
        new Observable.Written(formula));
  }

  private static double[] edges(RunCard card, String table, double[] usual) {
    Optional<Value> listed = card.get(table + "edges");
    Optional<Value> even =
        Stream.of("max", "min", "bins").flatMap(key -> card.get(table + key).stream()).findFirst();
    if (listed.isPresent()) {
      if (even.isPresent()) {
        throw listed.get().error("give edges, or bins, min and max, but not both");
      }
      return listed.get().elements().stream()
          .mapToDouble(edge -> edge.number(-LARGEST, LARGEST))
          .toArray();
    }
    double low = card.number(table + "min", usual[0], -LARGEST, LARGEST);
    double high = card.number(table + "max", usual[usual.length - 1], -LARGEST, LARGEST);
    if (low >= high) {
      throw even.orElseThrow().error("min = " + low + " must be less than max = " + high);
    }
    int bins = (int) card.whole(table + "bins", usual.length - 1, 1, Histogram.MAX_BINS);
    return Histogram.evenEdges(bins, low, high);
  }
}
