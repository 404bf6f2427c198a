package org.ee4f.internal.physics.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.formula.Formula;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Task;

/**
 * What a run adds to the flows of its packs: its own cuts, and its histograms. Only those in Java
 * take points to the host.
 */
public final class AnalysisTasks {
  /** An event, and the values of the observables in Java. */
  private record Observed(DressedEvent event, List<Real> fromJava) {}

  private final Analysis analysis;
  private final Consumer<String> messages;
  private final Lazy<Task> binning = new Lazy<>();
  private final List<ToDoubleFunction<double[]>> inJava = new ArrayList<>();
  private final Stage<DressedEvent, Mask> required = Stage.of(Selector.FORMULAS, this::fulfils);
  private final Stage<Observed, List<Real>> bins = Stage.of("bins", this::slots);

  public AnalysisTasks(Analysis analysis, Consumer<String> messages) {
    this.analysis = analysis;
    this.messages = messages;
    for (Histogram histogram : analysis.histograms()) {
      if (histogram.observable() instanceof Observable.InJava java) {
        inJava.add(java.function());
      }
    }
  }

  static String ownerOfCut(int number) {
    return "cut " + number;
  }

  /** Returns what fills one of the {@link Selector}'s open stages. */
  public Task task(String name) {
    ToDoubleFunction<double[]> passes =
        event -> analysis.userCuts().stream().allMatch(cut -> cut.test(event)) ? 1 : 0;
    return switch (name) {
      case Selector.FORMULAS -> required.task(DressedEvent.ANY);
      case Selector.IN_JAVA -> onHost(name, List.of(passes));
      default -> throw new IllegalArgumentException("nothing fills the stage " + name);
    };
  }

  private Mask fulfils(DressedEvent event) {
    Mask holds = Mask.NOWHERE.not();
    for (int i = 0; i < analysis.cuts().required().size(); i++) {
      holds =
          holds.and(
              Formula.condition(analysis.cuts().required().get(i), event.momenta(), ownerOfCut(i)));
    }
    return holds.or(
        PhasePoint.components(event.momenta()).stream()
            .reduce(Real.ZERO, Real::plus)
            .isFinite()
            .not());
  }

  /** Returns the task from an event to its values in Java, if there are any. */
  public Optional<Task> observablesInJava() {
    return inJava.isEmpty() ? Optional.empty() : Optional.of(onHost("observables in Java", inJava));
  }

  public int countInJava() {
    return inJava.size();
  }

  /** Returns the task from an event and those values to its slot within each histogram. */
  public Task bins() {
    return binning.get(
        () ->
            packOfBins()
                .<Task>map(x -> new Task.Compiled("bins", x.get(messages).program()))
                .orElseGet(this::traceBins));
  }

  private Task.Compiled traceBins() {
    return (Task.Compiled)
        bins.task(new Observed(DressedEvent.ANY, Collections.nCopies(inJava.size(), Real.ZERO)));
  }

  /** Returns the pack of that task, unless a histogram is the user's own. */
  public Optional<PackSource> packOfBins() {
    StringBuilder detail = new StringBuilder();
    for (Histogram histogram : analysis.histograms()) {
      if (!(histogram.observable() instanceof Observable.OfPaper paper)) {
        return Optional.empty();
      }
      detail.append(paper.kind()).append(paper.places());
    }
    return Optional.of(
        new PackSource(
            "bins of the paper's observables",
            detail.toString(),
            Calculation.build(),
            () -> Pack.of(traceBins().program())));
  }

  private List<Real> slots(Observed observed) {
    Iterator<Real> fromJava = observed.fromJava.iterator();
    return IntStream.range(0, analysis.histograms().size())
        .mapToObj(
            i ->
                new Binning(i)
                    .slot(analysis.histograms().get(i).observable(), observed.event, fromJava))
        .toList();
  }

  private static Task onHost(String name, List<ToDoubleFunction<double[]>> functions) {
    return new Task.OnHost(
        name,
        columns -> {
          double[][] results = new double[functions.size()][columns[0].length];
          for (int row = 0; row < columns[0].length; row++) {
            double[] event = Columns.point(columns, row);
            for (int i = 0; i < results.length; i++) {
              results[i][row] = functions.get(i).applyAsDouble(event);
            }
          }
          return results;
        });
  }
}
