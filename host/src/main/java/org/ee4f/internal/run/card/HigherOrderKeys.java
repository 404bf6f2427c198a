package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.physics.collision.Densities;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.ThresholdTerm;
import org.ee4f.internal.run.setup.PerturbativeOrder;

/** The keys of the structure functions of the terms beyond O(α), and of the DPA's choices. */
final class HigherOrderKeys {
  static final List<String> KEYS =
      List.of(
          "structure_functions",
          "beam_pairs",
          "factorisation_scale",
          "threshold_terms",
          "dpa_choice");

  private HigherOrderKeys() {}

  static Densities densities(RunCard card, PerturbativeOrder order) {
    boolean isNll = card.oneOf("structure_functions", "ll", "nll").equals("nll");
    Densities densities =
        new Densities(
            isNll,
            !isNll || card.get("beam_pairs").map(Value::flag).orElse(true),
            card.number("factorisation_scale", 1, 0.05, 20));
    if (order == PerturbativeOrder.MATCHED && !densities.equals(Densities.PAPER)) {
      card.refuse(
          isNll ? "structure_functions" : "factorisation_scale",
          "the order matched has a shower in place of structure functions; use the order full");
    }
    return densities;
  }

  static Set<ThresholdTerm> terms(RunCard card, PerturbativeOrder order) {
    Set<ThresholdTerm> terms = EnumSet.noneOf(ThresholdTerm.class);
    for (Value given : card.get("threshold_terms").map(Value::elements).orElse(List.of())) {
      for (Value word : given.split("\\+")) {
        String name = word.oneOf(List.of("none", "all", "coulomb", "interference", "qcd"));
        Arrays.stream(ThresholdTerm.values())
            .filter(term -> name.equals("all") || name.equals(term.key()))
            .forEach(terms::add);
      }
    }
    if (!terms.isEmpty() && order != PerturbativeOrder.FULL && order != PerturbativeOrder.MATCHED) {
      card.refuse("threshold_terms", "terms beyond O(alpha) need the order full or matched");
    }
    return Set.copyOf(terms);
  }

  static DpaChoice dpaChoice(RunCard card) {
    String[] names = Arrays.stream(DpaChoice.values()).map(DpaChoice::key).toArray(String[]::new);
    DpaChoice choice = DpaChoice.valueOf(card.oneOf("dpa_choice", names).toUpperCase(Locale.ROOT));
    if (choice != DpaChoice.USUAL
        && card.oneOf("virtual", "full", "dpa", "dpa-real").equals("full")) {
      card.refuse("dpa_choice", "this needs virtual = dpa or dpa-real");
    }
    return choice;
  }

  /** Returns whether additive matching would lack terms of the order that some inputs add. */
  static boolean preferFolding(PhysicalInputs inputs) {
    return inputs.densities().isNll() || inputs.hasCoulombTerms();
  }

  /** Returns all of these keys with their values. */
  static ObjectNode all(PhysicalInputs inputs) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("structure_functions", inputs.densities().isNll() ? "nll" : "ll")
        .put("beam_pairs", inputs.densities().hasPairs())
        .put("factorisation_scale", inputs.densities().scaleFactor())
        .put("threshold_terms", words(inputs.terms()))
        .put("dpa_choice", inputs.dpaChoice().key());
  }

  static String words(Set<ThresholdTerm> terms) {
    return terms.isEmpty()
        ? "none"
        : terms.stream().sorted().map(ThresholdTerm::key).collect(Collectors.joining("+"));
  }
}
