package org.ee4f.internal.run.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.collision.Beams;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.physics.parts.BornTerms;
import org.ee4f.internal.physics.parts.BothBeams;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.MatchedEvents;

/**
 * What is integrated, at one energy.
 *
 * @param comparisonPoints the points of the comparison with the double-pole approximation, or 0
 */
public record EnergySetup(
    RunProcess process,
    Beams beams,
    PhysicalInputs inputs,
    Technique technique,
    Analysis analysis,
    PerturbativeOrder order,
    long comparisonPoints,
    Additions additions) {
  /** Returns the same at another order, with nothing but its cross section. */
  public EnergySetup at(PerturbativeOrder other) {
    return new EnergySetup(
        process, beams, inputs, technique, analysis, other, 0, additions.plain());
  }

  /** Returns that of σ̂: sharp beams, and no structure functions. */
  public EnergySetup bare() {
    return new EnergySetup(
        process,
        new Beams(energy(), polarisation(), BeamProfile.SHARP),
        inputs,
        technique.with(Resummation.REMOVED),
        analysis,
        order == PerturbativeOrder.MATCHED ? PerturbativeOrder.FULL : order,
        0,
        additions);
  }

  /** Returns an integrand as σ̂ has it, which may be as the run has it. */
  public Addend ofHat(Addend addend) {
    return new Addend(
        addend.component(),
        addend.integrand(),
        !addend.integrand().isAlikeInHat(collisions().get(addend.component())));
  }

  /** Returns another integrand of the same component, and of σ̂ if the first is. */
  public Addend beside(Addend addend, Integrand other) {
    Addend plain = new Addend(addend.component(), other);
    return addend.isBare() ? ofHat(plain) : plain;
  }

  public List<Variation> variations() {
    return additions.variations();
  }

  /** Returns whether another setup of the run has the same process. */
  public boolean hasProcessOf(EnergySetup other) {
    return process.name().equals(other.process.name());
  }

  /** Returns one for each component of the process. */
  public List<Collision> collisions() {
    return process.components().stream().map(this::collision).toList();
  }

  /** Returns that of an addend. */
  public Collision collision(Addend addend) {
    return (addend.isBare() ? bare() : this)
        .collision(process.components().get(addend.component()));
  }

  private Collision collision(Flavours component) {
    return new Collision(
        component,
        beams,
        inputs,
        technique,
        analysis,
        variations().stream().map(Variation::inputs).toList());
  }

  /** Returns some integrands for each component. */
  public List<Addend> addends(List<Integrand> integrands) {
    return IntStream.range(0, process.components().size())
        .boxed()
        .flatMap(component -> integrands.stream().map(x -> new Addend(component, x)))
        .toList();
  }

  /** Returns an addend, the one whose grids it starts from, and so on. */
  public Stream<Addend> lineage(Addend addend) {
    return Stream.concat(Stream.of(addend), teacher(addend).stream().flatMap(this::lineage));
  }

  public Optional<Addend> teacher(Addend addend) {
    return addend
        .integrand()
        .teacher((addend.isBare() ? bare() : this).technique.resummation())
        .map(x -> beside(addend, x));
  }

  /** Returns √s in GeV. */
  public double energy() {
    return beams.energy();
  }

  public Polarisation polarisation() {
    return beams.polarisation();
  }

  /** Returns the state of the first component. */
  public FourFermions state() {
    return process.components().get(0).history().state();
  }

  /** Returns the parts that add up to the cross section, with the Born term first. */
  public List<Part> parts() {
    boolean slices = technique().slicing().isPresent();
    List<Part> parts =
        new ArrayList<>(
            (technique.resummation() == Resummation.REMOVED ? PerturbativeOrder.NLO : order)
                .parts());
    if (technique().resummation() == Resummation.FOLDED) {
      // The folded convolution is without it.
      parts.add(parts.indexOf(Part.ISR_HIGHER_ORDERS), Part.ISR_FIRST_ORDER);
    }
    return parts.stream()
        .flatMap(part -> slices ? part.sliced().stream() : Stream.of(part))
        .toList();
  }

  /** Returns the integrands of those parts. */
  public List<Integrand> integrands() {
    return parts().stream().flatMap(part -> part.integrands().stream()).toList();
  }

  /** Returns the integrands that events are drawn from. */
  public List<Integrand> eventIntegrands() {
    return switch (order) {
      case BORN -> List.of(BornTerms.EVENTS);
      case ISR -> List.of(BothBeams.EVENTS);
      case NLO, FULL -> integrands();
      case MATCHED -> List.of(MatchedEvents.EVENTS);
    };
  }

  /**
   * Returns whether a part's integrals go into the cross section. A matched one has its Born term.
   */
  public boolean sums(Part part) {
    return part != Part.BORN || order != PerturbativeOrder.MATCHED;
  }

  /**
   * Returns 1 + α_s/π for each quark pair of a component at the orders {@code full} and {@code
   * matched}, and otherwise 1.
   */
  public double qcdFactor(int component) {
    return qcdFactor(component, inputs);
  }

  /** Returns the same for other inputs. */
  public double qcdFactor(int component, PhysicalInputs own) {
    double factor =
        order == PerturbativeOrder.FULL || order == PerturbativeOrder.MATCHED
            ? 1 + own.effectiveAlphaS() / Math.PI
            : 1;
    int pairs = process.components().get(component).history().quarkPairs();
    return (pairs > 0 ? factor : 1) * (pairs > 1 ? factor : 1);
  }
}
