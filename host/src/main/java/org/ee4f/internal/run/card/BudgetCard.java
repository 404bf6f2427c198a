package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Scheme;
import org.ee4f.internal.physics.collision.Densities;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.ThresholdTerm;
import org.ee4f.internal.run.setup.PerturbativeOrder;

/**
 * Turns a card into the run behind {@code ee4f budget}, whose variations are the sources of
 * uncertainty.
 */
public record BudgetCard(RunSettings settings, List<Source> sources) {
  /** The step in GeV from which the slope in M_W is taken. */
  private static final double MASS_STEP = 0.01;

  /** The uncertainty of α_s in the review of 2024. */
  private static final double ALPHA_S_ERROR = 0.0009;

  /** A term that is included is taken to be known to this share of itself. */
  private static final double OF_INCLUDED = 0.25;

  /**
   * A row of the budget.
   *
   * @param name that of its variation
   * @param group of the rows of one group, only the largest counts
   * @param share how much of its shift counts as an uncertainty
   */
  public record Source(String name, String setting, String group, double share) {}

  /** Checks a card. What it does not name is the best that there is at the threshold. */
  public static BudgetCard of(RunCard given, Consumer<String> messages) {
    given.refuse("vary", "a budget makes its own variations");
    given.refuse("shard", "a budget is not split into shards");
    if (!given.oneOf("order", "full", "nlo", "isr", "born", "matched").equals("full")) {
      given.refuse("order", "a budget is for the order full");
    }
    RunCard card =
        RunCard.EMPTY
            .with("sqrts", "161", "budget")
            .with("structure_functions", "nll", "budget")
            .with("threshold_terms", "all", "budget")
            .with("sigma_hat", "false", "budget")
            .with("ratio_precision", "0.02", "budget");
    if (!new ModelInputs(given, message -> {}).followsWidth()) {
      messages.accept("the given gw is not used: in a budget the width follows each variation");
    }
    card = card.with(given).with("set.gw", ModelInputs.FOLLOWING, "budget");
    PhysicalInputs inputs = new ModelInputs(card, message -> {}).inputs(PerturbativeOrder.FULL);
    double mass = card.number("set.mw", inputs.parameters().get(Input.MW), 0, 1e9);
    List<Source> sources = sources(inputs);
    String variations =
        Stream.concat(
                Stream.of(
                    "name=mw_up,mw=" + (mass + MASS_STEP), "name=mw_down,mw=" + (mass - MASS_STEP)),
                sources.stream().map(x -> "name=" + x.name + "," + x.setting))
            .collect(Collectors.joining(";"));
    return new BudgetCard(
        RunSettings.of(card.with("vary", variations, "budget"), UserAnalysis.NONE, messages),
        sources);
  }

  private static List<Source> sources(PhysicalInputs inputs) {
    List<Source> sources = new ArrayList<>();
    for (Scheme scheme : Scheme.values()) {
      if (scheme != inputs.parameters().scheme()) {
        // α(0) lacks the powers of Δα, which the other two schemes hold.
        double share = scheme == Scheme.ALPHA0 ? 0 : 1;
        sources.add(
            new Source("scheme_" + scheme.key(), "scheme=" + scheme.key(), "scheme", share));
      }
    }
    Densities densities = inputs.densities();
    double scale = densities.scaleFactor();
    sources.add(new Source("scale_half", "factorisation_scale=" + scale / 2, "scale", 1));
    sources.add(new Source("scale_double", "factorisation_scale=" + scale * 2, "scale", 1));
    boolean isNll = densities.isNll();
    sources.add(toggle("nll", isNll, "structure_functions=" + (isNll ? "ll" : "nll"), "densities"));
    if (isNll) {
      boolean hasPairs = densities.hasPairs();
      sources.add(toggle("beam_pairs", hasPairs, "beam_pairs=" + !hasPairs, "densities"));
    }
    for (ThresholdTerm term : ThresholdTerm.values()) {
      Set<ThresholdTerm> others =
          Arrays.stream(ThresholdTerm.values())
              .filter(x -> inputs.terms().contains(x) != (x == term))
              .collect(Collectors.toSet());
      String setting = "threshold_terms=" + HigherOrderKeys.words(others);
      sources.add(toggle(term.key(), inputs.terms().contains(term), setting, term.key()));
    }
    sources.add(
        new Source("alphas_up", "alphas=" + (inputs.alphaS() + ALPHA_S_ERROR), "alphas", 1));
    return sources;
  }

  private static Source toggle(String name, boolean isIncluded, String setting, String group) {
    return new Source(
        (isIncluded ? "without_" : "with_") + name, setting, group, isIncluded ? OF_INCLUDED : 1);
  }
}
