package org.ee4f.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.DpaComparison;

/**
 * Divides the flows of one component of a run among packs, so that runs which differ in their
 * additions share the rest.
 */
public record Calculations(EnergySetup setup, int component) {
  /** Returns those that the run needs, with some kinds of flows for its events. */
  public List<Calculation> all(List<FlowKind> ofEvents) {
    List<Calculation> all = new ArrayList<>(List.of(crossSection()));
    if (setup.additions().hasHat()) {
      all.addAll(List.of(hat(), besideHat()));
    }
    if (setup.comparisonPoints() > 0) {
      all.add(comparison());
    }
    if (!ofEvents.isEmpty()) {
      all.add(unweighting());
    }
    ofEvents.forEach(kind -> all.add(events(kind)));
    return all.stream().filter(x -> !x.integrands().isEmpty()).toList();
  }

  /** Returns the calculation that has a flow of an addend. */
  public Calculation of(Addend addend, FlowKind kind) {
    if (addend.isBare() || !kind.companions().contains(FlowKind.SUMS)) {
      return addend.isBare() ? hat() : events(kind);
    }
    return Stream.<Supplier<Calculation>>of(
            this::crossSection, this::unweighting, this::comparison, this::besideHat)
        .map(Supplier::get)
        .filter(x -> x.integrands().contains(addend.integrand()))
        .findFirst()
        .orElseThrow();
  }

  private Calculation crossSection() {
    return sums(
        "cross section at the order " + setup.order().key(),
        setup.integrands().stream().map(x -> new Addend(component, x)).flatMap(setup::lineage));
  }

  private Stream<Addend> ofHat() {
    return setup.bare().integrands().stream()
        .map(x -> setup.ofHat(new Addend(component, x)))
        .flatMap(setup::lineage);
  }

  private Calculation hat() {
    return new Calculations(setup.bare(), component)
        .sums("sigma hat", ofHat().filter(Addend::isBare));
  }

  /** What σ̂ takes as the run would have it, though the run's order lacks it. */
  private Calculation besideHat() {
    List<Integrand> known = crossSection().integrands();
    return sums(
        "further terms of sigma hat",
        ofHat().filter(x -> !x.isBare() && !known.contains(x.integrand())));
  }

  private Calculation comparison() {
    return sums(
        "comparison with the DPA",
        DpaComparison.INTEGRANDS.stream().map(x -> new Addend(component, x)));
  }

  private Calculation unweighting() {
    return sums(
        "unweighting at the order " + setup.order().key(),
        setup.eventIntegrands().stream()
            .filter(Integrand::isUnweighted)
            .map(x -> new Addend(component, x)));
  }

  private Calculation sums(String purpose, Stream<Addend> addends) {
    return new Calculation(
        purpose,
        setup.collisions().get(component).recipe(),
        addends.map(Addend::integrand).distinct().toList(),
        FlowKind.SUMS.companions());
  }

  private Calculation events(FlowKind kind) {
    String purpose =
        kind.companions().get(0).name().toLowerCase(Locale.ROOT).replace('_', ' ')
            + " at the order "
            + setup.order().key();
    return new Calculation(
        purpose,
        setup.collisions().get(component).recipe(),
        setup.eventIntegrands(),
        kind.companions());
  }
}
