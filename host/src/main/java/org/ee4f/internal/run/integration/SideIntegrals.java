package org.ee4f.internal.run.integration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.statistics.CrossSection;

/** What follows the cross section at one energy, and leaves it as it is: σ̂ and the variations. */
final class SideIntegrals {
  /** The shared points start as if for a total with this many times the error. */
  private static final double COARSENESS = 8;

  /** A ratio counts as at least this many times the precision away from 1. */
  private static final double LEAST_DISTANCE = 5;

  /** The most error, in units of the precision, that these integrals add to a value. */
  private static final double MOST_ERROR = 0.5;

  private final EnergySetup setup;
  private final Goal goal;
  private final Shard shard;
  private final Ledger ledger;
  private final OwnPlan plan;
  private final Consumer<Progress> listener;

  SideIntegrals(Goal goal, Shard shard, Ledger ledger, OwnPlan plan, Consumer<Progress> listener) {
    setup = plan.setup();
    this.goal = goal;
    this.shard = shard;
    this.ledger = ledger;
    this.plan = plan;
    this.listener = listener;
  }

  /** Returns a result with all that its setup adds. */
  CrossSection complete(CrossSection result, Map<Integral, Part> parts) {
    Map<Integral, Part> ofHat = setup.additions().hasHat() ? integrateHat(result, parts) : Map.of();
    Map<Integral, Integral> shared = new LinkedHashMap<>();
    if (!setup.variations().isEmpty()) {
      Stream.concat(parts.keySet().stream(), ofHat.keySet().stream())
          .forEach(x -> shared.put(x, ledger.open(x.varied(setup))));
      List<Integral> all = List.copyOf(shared.values());
      double total = COARSENESS * Math.abs(result.born().value());
      sumInRounds(
          all,
          new RoundPlanner(all, plan, total, goal, shard),
          Progress.Phase.VARYING,
          precision -> needs(joined(result, parts, ofHat, shared), all, precision));
    }
    return joined(result, parts, ofHat, shared);
  }

  private CrossSection joined(
      CrossSection result,
      Map<Integral, Part> parts,
      Map<Integral, Part> ofHat,
      Map<Integral, Integral> shared) {
    Function<Map<Integral, Part>, List<CrossSection.Summand>> varied =
        own ->
            own.entrySet().stream()
                .filter(x -> shared.containsKey(x.getKey()))
                .map(x -> Objects.requireNonNull(shared.get(x.getKey())).summand(x.getValue()))
                .toList();
    Optional<CrossSection> hat =
        ofHat.isEmpty()
            ? Optional.empty()
            : Optional.of(hat(ofHat).with(varied.apply(ofHat), Optional.empty()));
    return result.with(varied.apply(parts), hat);
  }

  /** The integrals that σ̂ does not share with the cross section are planned by themselves. */
  private Map<Integral, Part> integrateHat(CrossSection result, Map<Integral, Part> parts) {
    Map<Integral, Part> ofHat = new LinkedHashMap<>();
    for (Part part : setup.bare().parts()) {
      setup
          .addends(part.integrands())
          .forEach(x -> ofHat.put(ledger.open(plan.integral(setup.ofHat(x))), part));
    }
    List<Integral> own = ofHat.keySet().stream().filter(x -> !parts.containsKey(x)).toList();
    ledger.adapt(own.stream().flatMap(x -> x.addends.stream()).toList(), listener);
    Goal ownGoal =
        goal instanceof Goal.Points points
            ? new Goal.Points(
                Math.max(10L * own.size(), points.count() * own.size() / ofHat.size()))
            : goal;
    RoundPlanner rounds =
        new RoundPlanner(own, plan, MOST_ERROR * Math.abs(result.born().value()), ownGoal, shard);
    DoubleFunction<List<RoundPlanner.Need>> needs =
        precision -> {
          double allowed = MOST_ERROR * precision * Math.abs(hat(ofHat).total().value());
          return List.of(RoundPlanner.Need.of(own, allowed));
        };
    sumInRounds(own, rounds, Progress.Phase.HAT, needs);
    return ofHat;
  }

  private CrossSection hat(Map<Integral, Part> ofHat) {
    return new CrossSection(setup.bare(), Integral.summands(ofHat), 0);
  }

  private void sumInRounds(
      List<Integral> some,
      RoundPlanner rounds,
      Progress.Phase phase,
      DoubleFunction<List<RoundPlanner.Need>> needs) {
    do {
      ledger.sum(some, listener, () -> ledger.progress(phase, rounds.fractionDone(), Double.NaN));
    } while (rounds.planRound(needs));
  }

  /** Returns the need of each ratio. */
  private List<RoundPlanner.Need> needs(
      CrossSection result, List<Integral> shared, double precision) {
    return Stream.concat(Stream.of(result), result.hat().stream())
        .flatMap(x -> x.variations().stream())
        .map(
            varied -> {
              double ratio = varied.ratio(0).value();
              double distance = Math.max(Math.abs(ratio - 1), LEAST_DISTANCE * precision);
              return new RoundPlanner.Need(
                  shared.stream().mapToDouble(x -> varied.ratioError(x.tally)).toArray(),
                  Math.min(
                      setup.additions().ratioPrecision() * distance,
                      MOST_ERROR * precision * Math.abs(ratio)));
            })
        .toList();
  }
}
