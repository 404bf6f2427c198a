package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.ee4f.Scheme;
import org.ee4f.WidthScheme;
import org.ee4f.internal.io.events.EventFormat;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.analysis.Observable;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.InputSet;
import org.ee4f.internal.run.setup.RunProcess;

/**
 * Settings written back as the card that repeats them. Checkpoints are compared by these cards, so
 * a key that a later release adds must be left out while it has its default.
 */
public final class SettledCard {
  /** The keys outside the table {@code set} that a variation may change. */
  public static final List<String> CHOICES = VariationKeys.CHOICES;

  private SettledCard() {}

  /** Returns the whole card of one energy. */
  public static ObjectNode withBinning(RunSettings settings, String backend, EnergySetup setup) {
    ObjectNode card = of(settings, backend, setup);
    ObjectNode histograms = card.putObject("histograms");
    for (Histogram histogram : setup.analysis().histograms()) {
      ObjectNode own = histograms.putObject(histogram.name());
      if (histogram.observable() instanceof Observable.Written written) {
        own.put("of", written.formula());
      }
      ArrayNode edges = own.putArray("edges");
      Arrays.stream(histogram.edges()).forEach(edges::add);
    }
    return card;
  }

  /** Returns the card of one energy, but for the binning. */
  public static ObjectNode of(RunSettings settings, String backend, EnergySetup setup) {
    ObjectNode card = JsonNodeFactory.instance.objectNode();
    card.put("process", setup.process().name())
        .put("sqrts", setup.energy())
        .put("order", setup.order().key())
        .put(
            "width_scheme",
            setup.technique().widthScheme() == WidthScheme.FIXED_WIDTH ? "fixed" : "cms")
        .put("pol_electron", setup.polarisation().electron())
        .put("pol_positron", setup.polarisation().positron());
    if (settings.goal() instanceof Goal.Precision precision) {
      card.put("precision", precision.relativeError());
    } else if (settings.goal() instanceof Goal.Points points) {
      card.put("points", points.count());
    }
    card.put("seed", settings.seed())
        .put("backend", backend)
        .put("mu", setup.technique().scale())
        .put("technical_cut", setup.technique().technicalCut());
    put(card, setup.technique(), setup.comparisonPoints());
    if (settings.events().isPresent()) {
      EventRequest events = settings.events().get();
      card.put("events", events.count()).put("loop_weight", events.hasLoopWeight());
      if (events.format() != EventFormat.LHE) {
        card.put("event_format", events.format().key());
      }
    }
    putChoices(card, setup);
    ObjectNode inputs = ModelInputs.settled(setup.inputs());
    card.set("set", inputs);
    setup.process().mixing().forEach(inputs::put);
    ResummationKeys.settle(setup, card, inputs);
    BeamKeys.settle(setup, card);
    VariationKeys.settle(setup.additions(), card);
    CutKeys.settle(setup.analysis().cuts(), setup.process(), card.putObject("cuts"));
    return card;
  }

  /** Returns every key that a variation may change, with its value. */
  public static ObjectNode variable(PhysicalInputs inputs, RunProcess process) {
    return VariationKeys.flat(inputs, process);
  }

  private static void putChoices(ObjectNode card, EnergySetup setup) {
    PhysicalInputs model = setup.inputs();
    if (setup.additions().defaults() != InputSet.PAPER) {
      card.put("inputs", setup.additions().defaults().key());
    }
    if (model.parameters().scheme() != Scheme.GMU) {
      card.put("scheme", model.parameters().scheme().key());
    }
    ObjectNode usual = HigherOrderKeys.all(PhysicalInputs.PAPER);
    HigherOrderKeys.all(model).properties().stream()
        .filter(x -> !x.getValue().equals(usual.get(x.getKey())))
        .forEach(x -> card.set(x.getKey(), x.getValue()));
    if (setup.additions().hasHat()
        != SetupKeys.usuallyHasHat(
            setup.order(), setup.technique(), setup.beams().profile(), model)) {
      card.put("sigma_hat", setup.additions().hasHat());
    }
  }

  private static void put(ObjectNode card, Technique technique, long comparisonPoints) {
    card.put("virtual", technique.virtual().key());
    card.put("ir", technique.slicing().isPresent() ? "slicing" : "dipole");
    technique
        .slicing()
        .ifPresent(x -> card.put("soft_cutoff", x.energy()).put("collinear_cutoff", x.angle()));
    if (comparisonPoints > 0) {
      card.put("compare_dpa", true).put("compare_points", comparisonPoints);
    }
  }
}
