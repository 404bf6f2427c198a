package org.ee4f.internal.run.integration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.run.adaptation.Adaptation;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.statistics.ChunkStatistics;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.internal.run.work.WorkRunner;

/**
 * Integrates a cross section: adapts, then sums chunks until the goal is reached. Sums have a fixed
 * order and no decision looks at a clock, so the result is the same to the last bit with any
 * runner, and from any {@link #state} on the way.
 */
public final class Integrator {
  /** Up to this ratio of two energies, the grids of the one nearly fit the other. */
  private static final double NEIGHBOURING = 1.02;

  private final EnergySetup setup;
  private final Goal goal;
  private final Shard shard;
  private final Ledger ledger;
  private final Adaptation adaptation;
  private final IntegralPlan plan;

  private final Map<Integral, Part> parts = new LinkedHashMap<>();

  /** Goes on from a {@link #state}. */
  public Integrator(
      EnergySetup setup, Goal goal, Shard shard, WorkRunner runner, IntegratorState start) {
    this.setup = setup;
    this.goal = goal;
    this.shard = shard;

    adaptation = new Adaptation(setup, goal, runner, start.adapted());
    ledger = new Ledger(setup, shard, runner, start, adaptation);
    plan =
        start.hasInheritedPlan()
            ? new InheritedPlan(setup, start.inherited())
            : new OwnPlan(setup, adaptation);
    for (Part part : setup.parts()) {
      plan.integrals(part).forEach(integral -> parts.put(ledger.open(integral), part));
    }
  }

  /** Lets the grids start from those of the run's previous setup, if that is a neighbour. */
  public void follow(EnergySetup previous, IntegratorState reached) {
    if (previous.hasProcessOf(setup)
        && setup.energy() < NEIGHBOURING * previous.energy()
        && plan instanceof OwnPlan
        && !reached.hasInheritedPlan()) {
      adaptation.startFrom(reached.adapted());
    }
  }

  /** Returns what has been reached. It may be called from a listener. */
  public IntegratorState state() {
    return ledger.state();
  }

  /**
   * Returns the result of the shard's points, and calls the listener after each chunk.
   *
   * @throws IllegalStateException if no point has a weight
   */
  public CrossSection integrate(Consumer<Progress> listener) {
    if (plan instanceof OwnPlan) {
      ledger.adapt(setup.addends(setup.integrands()), listener);
    }
    List<Integral> all = List.copyOf(parts.keySet());
    List<ChunkStatistics> pilots =
        all.stream()
            .filter(each -> each.isSummed)
            .map(each -> plan.pilot(each).lastPass())
            .toList();
    double total = Math.abs(requireTotal(pilots));
    RoundPlanner rounds = new RoundPlanner(all, plan, total, goal, shard);
    do {
      ledger.sum(
          all,
          listener,
          () ->
              ledger.progress(
                  Progress.Phase.SUMMING, rounds.fractionDone(), result().relativeError()));
    } while (rounds.planRound());
    CrossSection result =
        setup.comparisonPoints() > 0 ? result().comparedBy(differences(listener)) : result();
    return plan instanceof OwnPlan own
        ? new SideIntegrals(goal, shard, ledger, own, listener).complete(result, parts)
        : result;
  }

  private CrossSection result() {

    return new CrossSection(
        setup,
        Integral.summands(parts),
        parts.keySet().stream().mapToLong(x -> plan.pilot(x).points()).sum());
  }

  /** Returns what events are drawn from, after {@link #integrate}. */
  public List<EventSource> eventSources(Consumer<Progress> listener) {
    List<Addend> addends = setup.addends(setup.eventIntegrands());
    ledger.adapt(addends, listener);
    requireTotal(addends.stream().map(x -> adaptation.of(x).lastPass()).toList());
    return addends.stream().map(this::eventSource).toList();
  }

  private EventSource eventSource(Addend addend) {
    ChunkStatistics pass = adaptation.of(addend).lastPass();
    double mean = pass.estimate(0).value();
    return new EventSource(
        adaptation.sampling(addend), mean, StrictMath.hypot(mean, pass.pointDeviation()));
  }

  /**
   * Integrates the differences from the double-pole approximation, on the grids of the Born term.
   */
  private List<ChunkStatistics> differences(Consumer<Progress> listener) {
    long points = setup.comparisonPoints();
    int size = DpaComparison.chunkSize(points);
    List<Integral> differences = new ArrayList<>();
    for (Integrand integrand : DpaComparison.INTEGRANDS) {
      List<Addend> addends = List.of(new Addend(0, integrand));
      Integral difference =
          ledger.open(new Integral(plan.series(integrand.key()), addends, 1, size, setup));
      difference.chunkSize = size;
      difference.planned = points;
      differences.add(difference);
    }
    ledger.sum(
        differences,
        listener,
        () -> {
          long done = differences.stream().mapToLong(each -> each.tally.counts().points()).sum();
          return ledger.progress(
              Progress.Phase.COMPARING,
              (double) done * shard.count() / (double) (points * differences.size()),
              Double.NaN);
        });
    return differences.stream().map(each -> each.tally).toList();
  }

  /** Returns the sum that the last passes of the adaptation gave, which must not be 0. */
  private static double requireTotal(List<ChunkStatistics> passes) {
    double total = passes.stream().mapToDouble(pass -> pass.estimate(0).value()).sum();
    if (total == 0) {
      Counts first = passes.get(0).counts();
      throw new IllegalStateException(
          first.failed() > 0
              ? first.failed()
                  + " of "
                  + first.points()
                  + " points failed, and no other has a weight"
              : "none of " + first.points() + " points passed the cuts");
    }
    return total;
  }
}
