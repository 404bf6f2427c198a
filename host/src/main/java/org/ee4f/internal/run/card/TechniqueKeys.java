package org.ee4f.internal.run.card;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.internal.run.setup.Variation;

/** The keys that choose the width scheme, the double-pole approximation and slicing. */
final class TechniqueKeys {
  static final List<String> KEYS =
      List.of("soft_cutoff", "collinear_cutoff", "compare_dpa", "compare_points");

  private TechniqueKeys() {}

  static Technique read(RunCard card, PerturbativeOrder order, PhysicalInputs inputs) {
    String key = card.oneOf("virtual", "full", "dpa", "dpa-real");
    Virtual virtual =
        Arrays.stream(Virtual.values()).filter(x -> x.key().equals(key)).findAny().orElseThrow();
    boolean slices = card.oneOf("ir", "dipole", "slicing").equals("slicing");
    Slicing slicing =
        new Slicing(
            card.number("soft_cutoff", Slicing.DEFAULT.energy(), 1e-6, 0.1),
            card.number("collinear_cutoff", Slicing.DEFAULT.angle(), 1e-4, 0.5));
    if (!slices) {
      card.refuse("soft_cutoff", "this needs ir = slicing");
      card.refuse("collinear_cutoff", "this needs ir = slicing");
    }
    Virtual used = order.hasLoop() ? virtual : Virtual.FULL;
    Resummation resummation = ResummationKeys.read(card, order, inputs);
    if (resummation != Resummation.ADDITIVE) {
      // Radiation takes the loop below the threshold, where there is no double pole.
      refuseDpa(
          card,
          used,
          "the double-pole approximation needs the order nlo, or full with isr_matching = additive");
      if (slices && order == PerturbativeOrder.MATCHED) {
        card.refuse("ir", "slicing needs the order nlo or full");
      }
    }
    return new Technique(
        widthScheme(card, order, used),
        used,
        slices && order.hasLoop() ? Optional.of(slicing) : Optional.empty(),
        card.number("mu", 100, 0.1, 1e5),
        card.number("technical_cut", 1e-9, 1e-11, 1e-4),
        resummation,
        order == PerturbativeOrder.MATCHED
            ? Optional.of(ResummationKeys.matching(card))
            : Optional.empty());
  }

  /** The double pole has real couplings, and the paper adds it to a fixed-width Born term. */
  private static WidthScheme widthScheme(RunCard card, PerturbativeOrder order, Virtual virtual) {
    boolean isDpa = virtual != Virtual.FULL;
    boolean isFixed =
        card.get("width_scheme").isEmpty()
            ? isDpa
            : card.oneOf("width_scheme", "cms", "fixed").equals("fixed");
    if (isFixed && !isDpa && order.hasLoop()) {
      card.refuse(
          "width_scheme", "fixed is defined at tree level only: use the order born or isr, or cms");
    }
    return isFixed ? WidthScheme.FIXED_WIDTH : WidthScheme.COMPLEX_MASS;
  }

  /** Returns the points of the comparison with the double-pole approximation, or 0 for none. */
  static long comparisonPoints(RunCard card, PerturbativeOrder order, Virtual virtual) {
    boolean compares = card.flag("compare_dpa");
    long points = card.whole("compare_points", 200_000, 1000, 1_000_000_000_000L);
    if (!compares) {
      card.refuse("compare_points", "this needs compare_dpa");
    } else if (!order.hasLoop() || virtual != Virtual.FULL) {
      card.refuse("compare_dpa", "this needs the order nlo or full, and virtual = full");
    }
    return compares ? points : 0;
  }

  static void checkProcess(RunCard card, Technique technique, RunProcess process) {
    if (!process.isCc11()) {
      refuseDpa(
          card,
          technique.virtual(),
          "the double-pole approximation is for W pairs alone, with two different doublets and no electron; "
              + process.name()
              + " has further diagrams");
    }
  }

  private static void refuseDpa(RunCard card, Virtual virtual, String cause) {
    if (virtual != Virtual.FULL) {
      card.refuse("virtual", cause);
    }
    if (card.flag("compare_dpa")) {
      card.refuse("compare_dpa", cause);
    }
  }

  /** Two W bosons must fit on shell, and the approximation is good only some widths above that. */
  static void checkEnergy(RunCard card, EnergySetup first, Consumer<String> messages) {
    if (first.technique().virtual() == Virtual.FULL && first.comparisonPoints() == 0) {
      return;
    }
    if (!first.beams().profile().isSharp()) {
      refuseDpa(
          card,
          first.technique().virtual(),
          "the double-pole approximation needs beams of one energy");
    }
    double lowest = first.energy();
    Parameters parameters =
        Stream.concat(Stream.of(first.inputs()), first.variations().stream().map(Variation::inputs))
            .map(PhysicalInputs::parameters)
            .max(Comparator.comparingDouble(x -> x.get(Input.MW)))
            .orElseThrow();
    double threshold = 2 * parameters.get(Input.MW);
    if (lowest <= threshold * (1 + 1e-5)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the double-pole approximation needs sqrts above 2 mw = %.3f GeV, not %s",
              threshold,
              lowest));
    }
    double trusted = threshold + 4 * parameters.get(Input.GW);
    if (lowest < trusted) {
      messages.accept(
          String.format(
              Locale.ROOT,
              "warning: the double-pole approximation is not reliable below about %.0f GeV",
              trusted));
    }
  }
}
