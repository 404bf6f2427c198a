package org.ee4f.internal.physics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.formula.Formula;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/** Recombines, cuts and bins points. Only an analysis in Java takes them to the host. */
public final class Selector {
  /** An event, and where it passes the cuts. One that is not a number passes, so as to fail. */
  public record Selected(DressedEvent event, Mask passes) {}

  private final Analysis analysis;
  private final Charges charges;
  private final List<Integer> order;
  private final List<Binning> binnings = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> javaObservables = new ArrayList<>();
  private final Stage bins;
  private final Optional<Stage> required;

  /**
   * Keeps the edges of the bins in the table, from a position on.
   *
   * @param order for f₁ to f₄ of the analysis, the number from 0 of a point's fermion
   */
  public Selector(Analysis analysis, Charges charges, List<Integer> order, int position) {
    this.order = order;
    this.analysis = analysis;
    this.charges = charges;
    int next = position;
    for (Histogram histogram : analysis.histograms()) {
      binnings.add(new Binning(histogram, binnings.size(), next));
      next += histogram.edges().length;
      if (histogram.observable() instanceof Observable.InJava java) {
        javaObservables.add(java.function());
      }
    }
    bins =
        Stage.trace(
            "bins", DressedEvent.COMPONENTS + javaObservables.size(), x -> slots(binnings, x));
    List<String> formulas = analysis.cuts().required();
    required =
        formulas.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Stage.trace(
                    "required",
                    DressedEvent.COMPONENTS,
                    x -> List.of(fulfils(formulas, x).indicator())));
  }

  private static List<Real> slots(List<Binning> binnings, List<Real> inputs) {
    DressedEvent event = DressedEvent.of(inputs.subList(0, DressedEvent.COMPONENTS));
    Iterator<Real> fromJava = inputs.listIterator(DressedEvent.COMPONENTS);
    List<Real> slots = new ArrayList<>();
    for (Binning binning : binnings) {
      Observable observable = binning.histogram().observable();
      if (observable instanceof Observable.Written written) {
        slots.add(
            binning.slot(
                Formula.number(
                    written.formula(), event.momenta(), "histogram " + binning.number())));
      } else {
        slots.add(
            binning.slot(
                observable instanceof Observable.Traced traced
                    ? traced.formula().apply(event)
                    : fromJava.next()));
      }
    }
    return slots;
  }

  /** Returns what the table must hold from the given position on. */
  public double[] edges() {
    return analysis.histograms().stream().flatMapToDouble(x -> Arrays.stream(x.edges())).toArray();
  }

  /** Applies the cuts to a point, with any photons, where a mask holds. */
  public Selected select(PhasePoint point, Mask wanted) {
    DressedEvent dressed = dressed(point);
    DressedEvent event = dressed.inOrder(order);
    Mask passes = avoidsPoles(dressed, wanted).and(fulfilsFormulas(event));
    Real flag =
        analysis.userCuts().isEmpty()
            ? passes.indicator()
            : onHost("cuts", List.of(this::passesInJava), event, passes).get(0);
    return new Selected(event, flag.greaterThan(0));
  }

  /** Applies the cuts on angles to the beams and on the masses of pairs. */
  private Mask avoidsPoles(DressedEvent event, Mask wanted) {
    Real sine =
        Real.setting(
            "fermion sine", StrictMath.sin(Math.toRadians(analysis.cuts().fermionBeamAngle())));
    Mask passes = wanted;
    for (int leg : charges.chargedOutgoing()) {
      FourVector p = event.momenta().get(leg - PhasePoint.BEAMS);
      Real across = p.x().square().plus(p.y().square());
      passes = passes.and(across.lessThan(sine.square().times(across.plus(p.z().square()))).not());
    }
    Real least = Real.setting("pair mass", analysis.cuts().pairMass()).square();
    for (int line : PhotonPoles.linesOf(charges.reaction())) {
      if (!PhotonPoles.isScattering(line)) {
        FourVector pair =
            Arrays.stream(PhasePoint.members(line))
                .mapToObj(leg -> event.momenta().get(leg - PhasePoint.BEAMS))
                .reduce(FourVector::plus)
                .orElseThrow();
        passes = passes.and(pair.dot(pair).lessThan(least).not());
      }
    }
    return passes;
  }

  private Mask fulfilsFormulas(DressedEvent event) {
    return required
        .map(stage -> stage.apply(event.components()).get(0).greaterThan(0))
        .orElse(Mask.NOWHERE.not());
  }

  private static Mask fulfils(List<String> formulas, List<Real> event) {
    Mask holds = Mask.NOWHERE.not();
    for (int i = 0; i < formulas.size(); i++) {
      holds =
          holds.and(
              Formula.condition(formulas.get(i), DressedEvent.of(event).momenta(), "cut " + i));
    }
    return holds.or(event.stream().reduce(Real.ZERO, Real::plus).isFinite().not());
  }

  /** Many photons make much code, which is compiled once. */
  private DressedEvent dressed(PhasePoint point) {
    if (point.momenta().size() <= PhasePoint.PHOTON + 1) {
      return DressedEvent.of(point, charges, analysis.cuts());
    }
    Stage recombination =
        Stage.trace(
            "recombination",
            point.packed().size(),
            x -> DressedEvent.of(PhasePoint.unpacked(x), charges, analysis.cuts()).components());
    return DressedEvent.of(recombination.apply(point.packed()));
  }

  private double passesInJava(double[] event) {
    for (Predicate<double[]> cut : analysis.userCuts()) {
      if (!cut.test(event)) {
        return 0;
      }
    }
    return 1;
  }

  /** Returns the slot of an event within each histogram. */
  public List<Real> slots(Selected selected) {
    List<Real> arguments = new ArrayList<>(selected.event.components());
    if (!javaObservables.isEmpty()) {
      arguments.addAll(onHost("observables", javaObservables, selected.event, selected.passes));
    }
    return bins.apply(arguments);
  }

  private static List<Real> onHost(
      String name, List<ToDoubleFunction<double[]>> functions, DressedEvent event, Mask wanted) {
    return new Stage.OnHost(
            name + " in Java", functions.size(), columns -> rowByRow(functions, columns))
        .applyWhere(wanted, event.components());
  }

  private static double[][] rowByRow(
      List<ToDoubleFunction<double[]>> functions, double[][] columns) {
    double[][] results = new double[functions.size()][columns[0].length];
    double[] event = new double[columns.length];
    for (int row = 0; row < columns[0].length; row++) {
      for (int i = 0; i < event.length; i++) {
        event[i] = columns[i][row];
      }
      for (int i = 0; i < results.length; i++) {
        results[i][row] = functions.get(i).applyAsDouble(event);
      }
    }
    return results;
  }
}
