package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ee4f.internal.io.slha.ParamCard;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.collision.Matching;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.PerturbativeOrder;

/** The keys that join the O(α) correction with further photons. */
final class ResummationKeys {
  static final List<String> KEYS = List.of("isr_matching", "photon_cutoff");

  /** The keys of the table {@code set}. */
  static final List<String> MASSES = Matching.FLAVOURS.stream().map(Species::massKey).toList();

  private static final String NEEDS_MATCHED = "this needs the order matched";

  private ResummationKeys() {}

  static Resummation read(RunCard card, PerturbativeOrder order, PhysicalInputs inputs) {
    boolean folds =
        card.get("isr_matching").isEmpty()
            ? HigherOrderKeys.preferFolding(inputs)
            : card.oneOf("isr_matching", "additive", "folded").equals("folded");
    if (order == PerturbativeOrder.MATCHED) {
      if (!folds) {
        card.refuse(
            "isr_matching", "the order matched is always folded; additive needs the order full");
      }
      return Resummation.MATCHED;
    }
    card.refuse("photon_cutoff", NEEDS_MATCHED);
    MASSES.forEach(
        key -> card.refuse("set." + key, NEEDS_MATCHED + "; other orders have massless fermions"));
    return folds && order == PerturbativeOrder.FULL ? Resummation.FOLDED : Resummation.ADDITIVE;
  }

  /** Returns the numbers of the order matched. */
  static Matching matching(RunCard card) {
    Map<Species, Double> masses = new LinkedHashMap<>();
    for (Species flavour : Matching.FLAVOURS) {
      double usual = ModelInputs.defaults(card).mass(flavour);
      masses.put(flavour, card.number("set." + flavour.massKey(), usual, 1e-4, 10));
    }
    return new Matching(card.number("photon_cutoff", 0.01, 1e-3, 0.3), masses);
  }

  /**
   * Names the masses of a matched event file that a matched run neither has nor was told to
   * replace.
   */
  static void warnOfOtherMasses(RunCard card, ParamCard file, Consumer<String> messages) {
    if (card.get("order")
        .filter(order -> order.text().strip().equalsIgnoreCase("matched"))
        .isEmpty()) {
      return;
    }
    for (Species flavour : Matching.FLAVOURS) {
      String key = flavour.massKey();
      double usual = ModelInputs.defaults(card).mass(flavour);
      file.value(key)
          .filter(mass -> mass != usual && card.get("set." + key).isEmpty())
          .ifPresent(
              mass ->
                  messages.accept(
                      "warning: %s is %s in this run, though the file has %s; give --set %s=%s"
                          .formatted(key, usual, mass, key, mass)));
    }
  }

  /**
   * Adds the keys to a settled card and to its inputs. The additive form has none where it is the
   * default.
   */
  static void settle(EnergySetup setup, ObjectNode card, ObjectNode inputs) {
    Resummation resummation = setup.technique().resummation();
    if (resummation == Resummation.MATCHED) {
      Matching matched = setup.technique().matching().orElseThrow();
      card.put("photon_cutoff", matched.photonCutoff());
      matched.masses().forEach((flavour, mass) -> inputs.put(flavour.massKey(), mass));
    } else if (resummation == Resummation.FOLDED) {
      card.put("isr_matching", "folded");
    } else if (HigherOrderKeys.preferFolding(setup.inputs())) {
      card.put("isr_matching", "additive");
    }
  }
}
