package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ee4f.Input;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.collision.Beams;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.run.setup.Additions;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.setup.RunProcess;

/** Reads what is integrated: a setup for each process and each energy. */
final class SetupKeys {
  private static final int MOST_PROCESSES = 32;

  private final RunCard card;
  private final PerturbativeOrder order;
  private final UserAnalysis extra;
  private final Polarisation polarisation;
  private final BeamKeys beams;
  private final BeamProfile profile;
  private final PhysicalInputs inputs;
  private final Technique technique;

  private SetupKeys(RunCard card, UserAnalysis extra, Consumer<String> messages) {
    this.card = card;
    this.extra = extra;
    order =
        PerturbativeOrder.valueOf(
            card.oneOf("order", "full", "nlo", "isr", "born", "matched").toUpperCase(Locale.ROOT));
    polarisation =
        new Polarisation(
            card.number("pol_electron", 0, -1, 1), card.number("pol_positron", 0, -1, 1));
    beams = new BeamKeys(card, messages);
    profile = beams.profile();
    inputs = new ModelInputs(card, messages).announced(order);
    technique = TechniqueKeys.read(card, order, inputs);
  }

  /** Returns the energies of each process in turn. */
  static List<EnergySetup> read(RunCard card, UserAnalysis extra, Consumer<String> messages) {
    SetupKeys keys = new SetupKeys(card, extra, messages);
    List<EnergySetup> setups =
        keys.processes().stream().flatMap(name -> keys.setups(name).stream()).toList();
    if (setups.stream().map(x -> x.process().name()).distinct().count() < keys.processes().size()) {
      card.refuse("process", "a process is given twice");
    }
    TechniqueKeys.checkEnergy(card, setups.get(0), messages);
    return setups;
  }

  /** Commas may also stand between the fermions of one process. */
  private List<Value> processes() {
    Value given =
        card.get("process").orElse(new Value(TextNode.valueOf("semileptonic"), "process", null));
    boolean isList =
        given.node().isArray()
            || given
                .text()
                .matches(
                    "(?is)\\s*(ww|[\\w-]*(leptonic|hadronic)|([^\\s,]+\\s+){3}[^\\s,]+)\\s*,.*");
    List<Value> names = isList ? given.elements() : List.of(given);
    if (names.isEmpty() || names.size() > MOST_PROCESSES) {
      throw given.error("a run may have 1 to " + MOST_PROCESSES + " processes");
    }
    return names;
  }

  private RunProcess process(Value name, RunCard withMixing) {
    FlavourSums sums =
        new FlavourSums(QuarkMixing.read(withMixing), polarisation, profile.spectrum().isPresent());
    return name.parsed(text -> FlavourNames.parse(text, QuarkMixing.read(withMixing), sums));
  }

  private List<EnergySetup> setups(Value name) {
    RunProcess process = process(name, card);
    requireCollisions(process);
    TechniqueKeys.checkProcess(card, technique, process);
    Cuts cuts = CutKeys.read(card, order, process, Collections.max(beams.energies()));
    long comparisonPoints = TechniqueKeys.comparisonPoints(card, order, technique.virtual());
    Additions additions =
        new Additions(
            new VariationKeys(card, order, inputs, varied -> process(name, varied)).read(),
            card.number("ratio_precision", VariationKeys.USUAL_PRECISION, 1e-4, 1),
            hasHat(),
            ModelInputs.defaults(card),
            beams.file());
    List<EnergySetup> setups = new ArrayList<>();
    for (double energy : beams.energies()) {
      Beams own = new Beams(energy, polarisation, profile);
      Analysis analysis = analysis(process, cuts, energy);
      setups.add(
          new EnergySetup(
              process, own, inputs, technique, analysis, order, comparisonPoints, additions));
    }
    double cone = cuts.recombinationAngle();
    if (cone > 0
        && technique.slicing().filter(x -> Math.toDegrees(x.angle()) >= cone).isPresent()) {
      card.refuse(
          "ir", "collinear_cutoff must lie well within the cone of cuts.recombination_angle");
    }
    PoleCheck.require(setups.get(setups.size() - 1));
    return setups;
  }

  private boolean hasHat() {
    if (card.flag("sigma_hat") && !order.hasLoop()) {
      card.refuse("sigma_hat", "this needs the order nlo, full or matched");
    }
    return card.get("sigma_hat")
        .map(Value::flag)
        .orElse(usuallyHasHat(order, technique, profile, inputs));
  }

  /**
   * σ̂ is nearly free unless the integrals are folded. Those who ask for NLL densities get it
   * anyway.
   */
  static boolean usuallyHasHat(
      PerturbativeOrder order, Technique technique, BeamProfile profile, PhysicalInputs inputs) {
    return order.hasLoop()
        && (inputs.densities().isNll()
            || (technique.resummation() == Resummation.ADDITIVE && profile.isSharp()));
  }

  private Analysis analysis(RunProcess process, Cuts cuts, double energy) {
    List<Histogram> histograms =
        new ArrayList<>(
            HistogramKeys.read(
                card,
                process.components().get(0).history(),
                energy,
                inputs.parameters().get(Input.MW)));
    for (Histogram added : extra.histograms()) {
      card.refuse(
          "histograms." + added.name().toLowerCase(Locale.ROOT) + ".of",
          "a histogram from Java has this name too");
      histograms.add(added);
    }
    return new Analysis(cuts, extra.cuts(), List.copyOf(histograms));
  }

  /** Only a line from a beam to an outgoing electron or positron can have either helicity. */
  private void requireCollisions(RunProcess process) {
    boolean scatters =
        process.components().stream()
            .flatMap(x -> PhotonPoles.linesOf(x.history().process()).stream())
            .anyMatch(PhotonPoles::isScattering);
    if (polarisation.electron() * polarisation.positron() == 1 && !scatters) {
      card.refuse(
          "pol_positron",
          "beams of equal helicity do not annihilate, so the Born cross section is 0");
    }
  }
}
