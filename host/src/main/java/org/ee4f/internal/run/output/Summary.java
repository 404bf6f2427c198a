package org.ee4f.internal.run.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ee4f.Input;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.io.events.SampleSummary.Weights;
import org.ee4f.internal.io.text.TextTable;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.CrossSection.PartResult;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.internal.run.statistics.DpaSpread;
import org.ee4f.internal.run.statistics.FinalStateRow;
import org.ee4f.internal.run.statistics.VariedSection;

/** The short tables of the terminal and of the report. */
public final class Summary {
  static final List<String> PART_HEADER = List.of("", "fb", "% of Born", "points");
  static final List<String> STATE_HEADER = List.of("final state", "fb", "Born/fb", "% of all");
  static final List<String> VARIATION_HEADER = List.of("variation", "fb", "change/%", "gw/GeV");
  static final List<String> SCAN_HEADER =
      List.of("sqrts/GeV", "Born/fb", "cross section/fb", "correction/%");

  private Summary() {}

  /** Returns the text for the terminal that one result adds. */
  public static String text(RunSettings settings, CrossSection result) {
    StringBuilder text = new StringBuilder();
    if (result.setup().energy() == settings.setups().get(0).energy()) {
      text.append(result.setup().hasProcessOf(settings.setups().get(0)) ? "" : "\n");
      text.append(title(settings, result.setup())).append('\n');
      text.append(conditions(settings, result.setup())).append("\n\n");
      text.append(line(settings, settings.isScan() ? SCAN_HEADER : PART_HEADER));
    }
    if (settings.isScan()) {
      return text.append(line(settings, scanRow(result))).toString();
    }
    partRows(result).forEach(row -> text.append(line(settings, row)));
    if (result.setup().process().hasTable()) {
      text.append('\n').append(line(settings, STATE_HEADER));
      stateRows(result).forEach(row -> text.append(line(settings, row)));
    }
    if (!result.variations().isEmpty()) {
      text.append('\n').append(line(settings, VARIATION_HEADER));
      variationRows(result).forEach(row -> text.append(line(settings, row)));
      DpaSpread.of(result).ifPresent(spread -> text.append(spread).append('\n'));
    }
    return text.append('\n').append(counts(result)).append('\n').toString();
  }

  private static String line(RunSettings settings, List<String> cells) {
    String layout = settings.isScan() ? "%9s %24s %24s %20s" : "%-20s %24s %20s %12s";
    return String.format(layout, cells.toArray()).stripTrailing() + "\n";
  }

  static String title(RunSettings settings, EnergySetup setup) {
    return settings.isScan() ? "e+ e- -> " + setup.process().name() : title(setup);
  }

  static String title(EnergySetup setup) {
    return "e+ e- -> " + setup.process().name() + " at " + Numbers.plain(setup.energy()) + " GeV";
  }

  static String conditions(RunSettings settings, EnergySetup setup) {
    Cuts cuts = setup.analysis().cuts();
    Polarisation beams = setup.polarisation();
    return String.format(
        Locale.ROOT,
        "%sorder %s%s, %s%s, %s, gw = %.8f GeV%s",
        settings.isShard() ? "shard " + settings.shard() + " alone, " : "",
        setup.order().key(),
        words(setup.technique()) + words(setup),
        cuts.equals(Cuts.PAPER)
            ? "the paper's cuts"
            : cuts.equals(Cuts.NONE)
                ? "no cuts"
                : cuts.equals(Cuts.CONE) ? "the cuts of the preset cone" : "the card's cuts",
        setup.analysis().userCuts().isEmpty() ? "" : " and the user's",
        setup.technique().widthScheme() == WidthScheme.FIXED_WIDTH
            ? "fixed widths"
            : "complex masses",
        setup.inputs().parameters().get(Input.GW),
        beams.equals(Polarisation.NONE)
            ? ""
            : ", P(e-) = " + beams.electron() + ", P(e+) = " + beams.positron());
  }

  private static String words(EnergySetup setup) {
    ObjectNode own = SettledCard.variable(setup.inputs(), setup.process());
    ObjectNode usual = SettledCard.variable(PhysicalInputs.PAPER, setup.process());
    BeamProfile profile = setup.beams().profile();
    return SettledCard.CHOICES.stream()
            .filter(key -> !own.path(key).equals(usual.path(key)))
            .map(key -> ", " + key.replace('_', ' ') + " " + own.path(key).asText())
            .collect(Collectors.joining())
        + (profile.spread() > 0 ? ", beam spread " + Numbers.plain(profile.spread()) : "")
        + (profile.spectrum().isPresent() ? ", a beam spectrum" : "");
  }

  static List<List<String>> variationRows(CrossSection result) {
    return result.variations().stream().map(Summary::variationRow).toList();
  }

  private static List<String> variationRow(VariedSection varied) {
    return List.of(
        varied.variation().name(),
        Numbers.withError(varied.total(0)),
        Numbers.inPercent(Numbers.lessOne(varied.ratio(0))),
        TextTable.fixed(varied.variation().inputs().parameters().get(Input.GW), 6));
  }

  private static String words(Technique technique) {
    return (technique.resummation() == Resummation.FOLDED ? ", folded" : "")
        + (technique.virtual() == Virtual.FULL ? "" : ", virtual " + technique.virtual().key())
        + technique.slicing().map(Summary::words).orElse("");
  }

  private static String words(Slicing slicing) {
    return ", slicing at %s and %s rad"
        .formatted(Numbers.plain(slicing.energy()), Numbers.plain(slicing.angle()));
  }

  static List<List<String>> partRows(CrossSection result) {
    List<List<String>> rows = new ArrayList<>();
    for (PartResult part : result.parts()) {
      String share = part.part() == Part.BORN ? "" : Numbers.inPercent(part.overBorn());
      String points = String.valueOf(part.counts().points());
      rows.add(List.of(part.part().label(), Numbers.withError(part.value()), share, points));
    }
    if (result.qcdFactor() != 1) {
      rows.add(List.of("naive QCD", "x " + TextTable.fixed(result.qcdFactor(), 6), "", ""));
    }
    if (result.setup().order() != PerturbativeOrder.BORN) {
      rows.add(totalRow("cross section", result, result.counts()));
    }
    result.hat().ifPresent(hat -> rows.add(totalRow("sigma hat", hat, result.hatCounts())));
    result.comparison().ifPresent(made -> rows.addAll(comparisonRows(made)));
    return rows;
  }

  private static List<String> totalRow(String name, CrossSection result, Counts counts) {
    String correction = Numbers.inPercent(result.correction());
    return List.of(
        name, Numbers.withError(result.total()), correction, String.valueOf(counts.points()));
  }

  private static List<List<String>> comparisonRows(DpaComparison comparison) {
    DpaComparison.Result dpa = comparison.at(0, false);
    String points = String.valueOf(comparison.counts().points());
    String total = Numbers.withError(comparison.crossSection(false));
    return List.of(
        List.of("DPA", total, Numbers.inPercent(dpa.correction()), ""),
        List.of("beyond DPA", "", Numbers.inPercent(dpa.gap()), points));
  }

  static List<List<String>> stateRows(CrossSection result) {
    double percent = result.total().value() / 100;
    return FinalStateRow.of(result).stream()
        .map(
            row ->
                List.of(
                    row.name(),
                    Numbers.withError(row.crossSection()),
                    Numbers.withError(row.born()),
                    String.format(Locale.ROOT, "%.3f", row.crossSection().value() / percent)))
        .toList();
  }

  static List<String> scanRow(CrossSection result) {
    return List.of(
        Numbers.plain(result.setup().energy()),
        Numbers.withError(result.born()),
        Numbers.withError(result.total()),
        Numbers.inPercent(result.correction()));
  }

  /** Returns one line on the events of a run. */
  public static String events(EnergySetup setup, EventCounts events) {
    Weights weights = setup.order().eventWeights();
    String what =
        weights == Weights.PICOBARN
            ? "groups of weighted events, which give "
                + Numbers.withError(events.crossSection())
                + " fb"
            : String.format(
                Locale.ROOT,
                "unweighted events, efficiency %.3g%%; %d overweight, with an excess of %.1e of the cross section",
                100 * events.efficiency(),
                events.overweight(),
                events.overweightShare());
    String signs =
        weights == Weights.SIGNED
            ? String.format(
                Locale.ROOT,
                "; %d negative; %.2f loops for an event",
                events.negative(),
                (double) events.loops() / (double) events.events())
            : "";
    return events.events() + " " + what + signs + "; " + counts(events.trials());
  }

  static String counts(CrossSection result) {
    return counts(result.counts());
  }

  private static String counts(Counts counts) {

    String technical =
        counts.technicalCuts() == 0
            ? ""
            : ", " + counts.technicalCuts() + " within the technical cut";
    return "points: " + counts.rescued() + " rescued, " + counts.failed() + " failed" + technical;
  }
}
