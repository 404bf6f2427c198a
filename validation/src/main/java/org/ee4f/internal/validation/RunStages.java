package org.ee4f.internal.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.compiler.Calculations;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.flows.FittingFlow;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.flows.Totals;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.LoopModel;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.BoundFlow;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Task;

/**
 * Checks every flow of a run on some points. Each stage must give the bits of the plain back end,
 * and the sums of the weights must be those of the reference path.
 */
final class RunStages {
  private static final int POINTS = Chores.TILE;
  private static final String CHORES = "sums and packing";

  private final RunSettings settings;
  private final ErrorTally tally;
  private final Consumer<String> messages;
  private final Map<String, Task.Compiled> tasks = new HashMap<>();
  private final double[] worstOfRows = new double[POINTS];

  RunStages(RunSettings settings, ErrorTally tally, Consumer<String> messages) {
    this.settings = settings;
    this.tally = tally;
    this.messages = messages;
  }

  /** Takes over the back ends. */
  void check(Backend tested, Backend plain) {
    // A library of linear algebra rounds a loop in its own way, which the checks of amplitudes
    // judge.
    Predicate<Task> isExact =
        task -> !tested.name().equals("cuda-blas") || !task.name().equals(Amplitude.LOOP.label());
    Twin twin =
        new Twin(
            tested,
            tested.name().equals("reference") ? JvmBackend.REFERENCE : plain,
            (source, row, error) -> {
              Optional<Task> task = source.map(x -> tasks.get(x.id()));
              if (task.stream().allMatch(isExact)) {
                tally.stages.merge(task.map(Task::name).orElse(CHORES), error, Math::max);
                worstOfRows[row % POINTS] = Math.max(worstOfRows[row % POINTS], error);
              }
            });
    try (RunBackend both = new RunBackend(settings, messages::accept, () -> new Loader(twin));
        RunBackend exact =
            new RunBackend(settings, messages::accept, () -> new Loader(JvmBackend.REFERENCE))) {
      EnergySetup setup = settings.setups().get(0);
      both.compile(setup, /* withRescue= */ false);
      both.run(setup, flows -> exact.run(setup, reference -> check(flows, reference)));
    }
    tally.stages.forEach(
        (stage, error) -> {
          if (error != 0) {
            messages.accept(
                "In " + tally.name + ", the stage '" + stage + "' is off by " + error + ".");
          }
        });
  }

  private ErrorTally check(EnergyFlows flows, EnergyFlows reference) {
    List<FlowKind> ofEvents =
        settings.events().map(x -> x.flowKinds(flows.setup())).orElse(List.of());
    for (int component = 0; component < flows.setup().process().components().size(); component++) {
      Map<Addend, Sampling> learnt = new HashMap<>();
      for (Calculation calculation : new Calculations(flows.setup(), component).all(ofEvents)) {
        for (Integrand integrand : calculation.integrands()) {
          Addend addend =
              new Addend(
                  component, integrand, calculation.recipe().resummation() == Resummation.REMOVED);
          Map<String, double[]> grids =
              flows.setup().teacher(addend).map(learnt::get).map(Sampling::grids).orElse(Map.of());
          Sampling start = learnt.getOrDefault(addend, new Sampling(addend, grids, 1));
          learnt.put(addend, check(flows, reference, calculation.kinds(), start));
        }
      }
    }
    return tally;
  }

  /**
   * Returns the sampling with a fitted model of the loop and a typical weight, so that all code has
   * an effect.
   */
  private Sampling check(
      EnergyFlows flows, EnergyFlows reference, List<FlowKind> kinds, Sampling start) {
    Sampling sampling = start;
    // The fit comes before the sums, which need its model.
    for (FlowKind kind :
        kinds.stream()
            .filter(x -> x.suits(start.integrand()))
            .sorted(Comparator.reverseOrder())
            .toList()) {
      BoundFlow flow = flows.varied(start.addend(), kind);
      flow.flow().compiled().forEach(task -> tasks.putIfAbsent(task.program().main().id(), task));
      Arrays.fill(worstOfRows, 0);
      Map<Check, Double> errors = new EnumMap<>(Check.class);
      if (flow.flow().rowFlag() != Flow.NONE) {
        flows.handOut(
            flow,
            sampling,
            new PhiloxPoints().keys(flows.random("", 0, 0)::nextLong, 1),
            0,
            POINTS);
      } else if (kind == FlowKind.FIT) {
        BoundFlow nominal = flows.flow(start.addend(), kind);
        sampling =
            new Sampling(
                start.addend(),
                Map.of(
                    LoopModel.COEFFICIENTS,
                    FittingFlow.coefficients(
                        nominal.flow(), flows.sum(nominal, sampling, 0, 0, POINTS), POINTS)),
                1);
      } else {
        Totals found = Totals.of(flows.sum(flow, sampling, 0, 0, POINTS), POINTS);
        if (kind == FlowKind.SUMS && found.squares() > 0) {
          Totals exact =
              Totals.of(
                  reference.sum(reference.flow(start.addend(), kind), sampling, 0, 0, POINTS),
                  POINTS);
          errors.put(
              Check.SUMS,
              Math.abs(found.weights() - exact.weights()) / Math.sqrt(POINTS * exact.squares()));
          sampling =
              new Sampling(start.addend(), sampling.grids(), Math.sqrt(found.squares() / POINTS));
        }
      }
      for (double worst : worstOfRows) {
        Verdict verdict = new Verdict();
        verdict.errors.putAll(errors);
        verdict.errors.put(Check.STAGES, worst);
        verdict.identical = worst == 0;
        tally.add(verdict);
      }
    }
    return sampling;
  }
}
