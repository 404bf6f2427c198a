package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.formula.Formula;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.setup.RunProcess;

/** Reads the table {@code cuts}. */
final class CutKeys {
  /** The most cuts, and the most histograms, that a card may write as formulas. */
  static final int MOST_FORMULAS = 32;

  /** From this energy in GeV on, the preset's pair mass grows so as to stay clear of the cone. */
  private static final double GROWING_FROM = 500;

  private CutKeys() {}

  /** Massless fermions need a beam's cone and recombination. Matched ones may stay bare. */
  static Cuts read(
      RunCard card, PerturbativeOrder order, RunProcess process, double highestEnergy) {
    String name =
        card.get("cuts.preset").isEmpty() && !process.isCc11()
            ? "cone"
            : card.oneOf("cuts.preset", "paper", "none", "cone");
    Cuts preset = name.equals("cone") ? Cuts.CONE : name.equals("none") ? Cuts.NONE : Cuts.PAPER;
    boolean isByMass = card.get("cuts.recombination_mass").isPresent();
    if (isByMass) {
      card.refuse("cuts.recombination_angle", "give this or recombination_mass, not both");
    }
    double cone =
        card.number(
            "cuts.recombination_angle", isByMass ? 0 : preset.recombinationAngle(), 0.1, 80);
    double pairMass = Math.ceil(preset.pairMass() * Math.max(1, highestEnergy / GROWING_FROM));
    return new Cuts(
        card.number("cuts.fermion_beam_angle", preset.fermionBeamAngle(), 0, 80),
        card.number("cuts.photon_beam_angle", preset.photonBeamAngle(), 0.1, 80),
        card.number(
            "cuts.recombination_mass",
            preset.recombinationMass(),
            order == PerturbativeOrder.MATCHED ? 0 : 0.1,
            5000),
        card.number("cuts.photon_energy", cone > 0 ? 0 : preset.photonEnergy(), 0, 5000),
        cone,
        card.number("cuts.pair_mass", pairMass, 0, 5000),
        card.get("cuts.require").map(CutKeys::required).orElse(List.of()));
  }

  private static List<String> required(Value given) {
    List<Value> formulas = given.node().isArray() ? given.elements() : List.of(given);
    if (formulas.size() > MOST_FORMULAS) {
      throw given.error("there may be " + MOST_FORMULAS + " formulas, not " + formulas.size());
    }
    return formulas.stream().map(formula -> formula.parsed(Formula::checkedCondition)).toList();
  }

  /** Writes the table back. Keys that format 1 lacks are left out where no preset sets them. */
  static void settle(Cuts cuts, RunProcess process, ObjectNode table) {
    table
        .put("fermion_beam_angle", cuts.fermionBeamAngle())
        .put("photon_beam_angle", cuts.photonBeamAngle());
    if (cuts.recombinationAngle() > 0) {
      table.put("recombination_angle", cuts.recombinationAngle());
    } else {
      table.put("recombination_mass", cuts.recombinationMass());
    }
    table.put("photon_energy", cuts.photonEnergy());
    if (cuts.pairMass() > 0 || !process.isCc11()) {
      table.put("pair_mass", cuts.pairMass());
    }
    if (!cuts.required().isEmpty()) {
      cuts.required().forEach(table.putArray("require")::add);
    }
  }
}
