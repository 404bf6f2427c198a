package org.ee4f.internal.run.events;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ee4f.Input;
import org.ee4f.Scheme;
import org.ee4f.internal.io.events.EventFormat;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.io.events.SampleSummary;
import org.ee4f.internal.io.events.SampleSummary.Weights;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Variation;
import org.ee4f.internal.run.statistics.CrossSection;

/**
 * The events that a run is asked for.
 *
 * @param count of unweighted events, or of groups of weighted ones
 * @param hasLoopWeight whether unweighted events carry the one-loop correction as a second weight
 */
public record EventRequest(long count, Weights weights, boolean hasLoopWeight, EventFormat format)
    implements Serializable {
  /** Returns what the head of the file says about these events. */
  public SampleSummary summary(CrossSection result) {
    EnergySetup setup = result.setup();
    return new SampleSummary(
        setup.energy(),
        weights,
        count,
        result.total().value(),
        result.total().error(),
        namedWeights(setup));
  }

  /** Returns the flows that make these events. */
  public List<FlowKind> flowKinds(EnergySetup setup) {
    List<FlowKind> kinds = new ArrayList<>(List.of(FlowKind.EVENTS));
    kinds.addAll(setup.variations().isEmpty() ? List.of() : List.of(FlowKind.WEIGHTS));
    kinds.addAll(hasLoopWeight ? List.of(FlowKind.LOOP_RATIOS) : List.of());
    return kinds;
  }

  /** Returns the weights after the first: that of the loop, and those of the variations. */
  List<SampleSummary.NamedWeight> namedWeights(EnergySetup setup) {
    List<SampleSummary.NamedWeight> named = new ArrayList<>();
    if (hasLoopWeight) {
      String coupling = setup.inputs().parameters().scheme() == Scheme.GMU ? "alpha_Gmu" : "alpha";
      named.add(
          new SampleSummary.NamedWeight(
              EventText.LOOP_WEIGHT,
              "1 + virt/born alpha(0)/%s, the finite part at mu = %s GeV"
                  .formatted(coupling, setup.technique().scale())));
    }
    for (Variation variation : setup.variations()) {
      String inputs =
          variation.set().properties().stream()
              .map(x -> x.getKey() + "=" + x.getValue().asText())
              .collect(Collectors.joining(" "));
      named.add(
          new SampleSummary.NamedWeight(
              variation.name(),
              inputs
                  + (variation.followsWidth()
                      ? " gw=" + variation.inputs().parameters().get(Input.GW)
                      : "")));
    }
    return named;
  }
}
