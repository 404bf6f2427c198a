package org.ee4f.internal.run.output;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ee4f.Input;
import org.ee4f.internal.io.events.SampleSummary.Weights;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.InputSet;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.CrossSection.PartResult;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.internal.run.statistics.DpaSpread;
import org.ee4f.internal.run.statistics.FinalStateRow;
import org.ee4f.internal.run.statistics.Slopes;
import org.ee4f.internal.run.statistics.VariedSection;
import org.ee4f.run.Estimate;

/** {@code result.json}. It has no times and no thread count, so equal runs give equal files. */
final class ResultJson {
  private static final int FORMAT = 1;

  private ResultJson() {}

  static String of(RunSettings settings, String backend, CrossSection result, EventCounts events) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", FORMAT).put("version", Version.text());
    if (settings.isShard()) {
      root.put("shard", settings.shard().toString());
    }
    put(root, "cross_section_fb", result.total());
    put(root, "born_fb", result.born());
    put(root, "correction", result.correction());
    put(root, result.counts());
    root.put("loop_points", result.loopPoints());
    root.put("adaptation_points", result.adaptationPoints());
    root.put("qcd_factor", result.qcdFactor());
    ObjectNode parts = root.putObject("parts_fb");
    for (PartResult part : result.parts()) {
      put(put(parts, part.part().key(), part.value()), part.counts());
    }
    for (FinalStateRow row : FinalStateRow.of(result)) {
      ObjectNode state = root.withObjectProperty("final_states").putObject(row.name());
      put(state, "cross_section_fb", row.crossSection());
      put(state, "born_fb", row.born());
    }
    result.hat().ifPresent(hat -> put(put(root, "sigma_hat_fb", hat.total()), result.hatCounts()));
    putVariations(root, result);
    putBeamsAndEdition(root, result.setup());
    result.comparison().ifPresent(made -> put(root.putObject("comparison"), made));
    if (events.events() > 0) {
      put(root.putObject("events"), events, result.setup().order().eventWeights());
    }
    root.set("settings", SettledCard.withBinning(settings, backend, result.setup()));
    root.put("user_cuts", result.setup().analysis().userCuts().size());
    return root.toPrettyString() + "\n";
  }

  private static void putVariations(ObjectNode root, CrossSection result) {
    for (int number = 0; number < result.setup().variations().size(); number++) {
      VariedSection varied = result.variation(number);
      ObjectNode own =
          root.withArrayProperty("variations").addObject().put("name", varied.variation().name());
      own.set("set", varied.variation().set());
      own.put("gw", varied.variation().inputs().parameters().get(Input.GW));
      put(own, "cross_section_fb", varied.total(0));
      put(own, "ratio", varied.ratio(0));
      put(own, "born_fb", result.bornOfVariation(number));
      result.hatOfVariation(number).ifPresent(hat -> put(own, "sigma_hat_fb", hat.total(0)));
    }
    if (!result.setup().variations().isEmpty()) {
      put(root.putObject("shared_points"), result.sharedCounts());
    }
    DpaSpread.of(result)
        .ifPresent(
            spread -> root.putArray("dpa_spread").add(spread.lowest()).add(spread.highest()));
    for (Input input : List.of(Input.MW, Input.GW)) {
      Slopes.of(result, input)
          .ifPresent(
              slope -> put(root.withObjectProperty("derivatives_fb_per_gev"), input.key(), slope));
    }
  }

  private static void putBeamsAndEdition(ObjectNode root, EnergySetup setup) {
    if (!setup.beams().profile().isSharp()) {
      double[] means = setup.beams().meanEnergies();
      root.putObject("mean_beam_energies_gev").put("positron", means[0]).put("electron", means[1]);
    }
    if (setup.additions().defaults() != InputSet.PAPER) {
      root.put("inputs_edition", setup.additions().defaults().edition());
    }
  }

  private static void put(ObjectNode parent, DpaComparison comparison) {
    for (boolean isReal : new boolean[] {false, true}) {
      ObjectNode approximation = parent.putObject(isReal ? "dpa_real" : "dpa");
      DpaComparison.Result result = comparison.at(0, isReal);
      put(approximation, "cross_section_fb", comparison.crossSection(isReal));
      put(approximation, "correction", result.correction());
      put(approximation, "gap", result.gap());
      put(approximation, "delta", result.delta());
    }
    put(parent, comparison.counts());
  }

  private static void put(ObjectNode parent, EventCounts events, Weights weights) {
    boolean isWeighted = weights == Weights.PICOBARN;
    parent.put("count", events.events()).put("weighted", isWeighted);
    if (isWeighted) {
      put(parent, "cross_section_fb", events.crossSection());
    } else {
      parent
          .put("efficiency", events.efficiency())
          .put("overweight_events", events.overweight())
          .put("overweight_share", events.overweightShare());
    }
    if (weights == Weights.SIGNED) {
      parent.put("negative_events", events.negative()).put("loop_points", events.loops());
    }
    put(parent, events.trials());
  }

  private static ObjectNode put(ObjectNode parent, String name, Estimate estimate) {
    return parent.putObject(name).put("value", estimate.value()).put("error", estimate.error());
  }

  private static void put(ObjectNode parent, Counts counts) {
    parent
        .put("points", counts.points())
        .put("rescued_points", counts.rescued())
        .put("failed_points", counts.failed())
        .put("technical_cut_points", counts.technicalCuts());
  }
}
