package org.ee4f.internal.run.card;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.work.RunHardware;

/**
 * Everything about a run, checked and with the defaults filled in.
 *
 * @param setups for each process in turn, one for each energy, rising
 */
public record RunSettings(
    List<EnergySetup> setups,
    Goal goal,
    long seed,
    Optional<EventRequest> events,
    Shard shard,
    RunHardware hardware,
    Destination destination) {

  private static final long LEAST_POINTS = 10;

  /** The folder of the results, if there is one, and what may be done with a run that it holds. */
  public record Destination(Optional<Path> folder, boolean overwrite, boolean resume) {}

  /**
   * Checks all values of a card.
   *
   * @param extra the cuts and histograms of a Java user
   * @param messages is told which inputs were taken, converted or computed
   * @throws IllegalArgumentException naming the key and the cause
   */
  public static RunSettings of(RunCard card, UserAnalysis extra, Consumer<String> messages) {

    Goal goal =
        card.get("points").isPresent()
            ? new Goal.Points(card.whole("points", 0, 100, 1_000_000_000_000L))
            : new Goal.Precision(card.number("precision", 1e-3, 1e-6, 0.5));
    RunHardware hardware =
        new RunHardware(
            card.get("backend").map(Value::text).orElse("auto"),
            card.get("device").map(RunSettings::commaSeparated).orElse("all"),
            (int) card.whole("threads", Runtime.getRuntime().availableProcessors(), 1, 4096),
            card.get("batch_size").stream().mapToInt(x -> (int) x.whole(1, 1 << 20)).findAny());
    Shard shard = ProductionKeys.shard(card, extra);
    boolean resume = ProductionKeys.resume(card);
    List<EnergySetup> setups = SetupKeys.read(card, extra, messages);
    Optional<EventRequest> events = ProductionKeys.events(card, setups.get(0));
    setups.forEach(setup -> VariationKeys.check(card, setup, events.isPresent()));
    int integrals =
        setups.stream().mapToInt(x -> x.addends(x.integrands()).size()).max().orElseThrow();
    if (goal instanceof Goal.Points points && points.count() < LEAST_POINTS * integrals) {
      card.refuse(
          "points", "the " + integrals + " integrals need at least " + LEAST_POINTS * integrals);
    }
    return new RunSettings(
        setups,
        goal,
        card.whole("seed", 1, 0, Long.MAX_VALUE),
        events,
        shard,
        hardware,
        new Destination(card.get("out").map(Value::path), card.flag("overwrite"), resume));
  }

  /** Returns these settings for other energies. */
  public RunSettings withSetups(List<EnergySetup> others) {
    return new RunSettings(others, goal, seed, events, shard, hardware, destination);
  }

  /** Returns whether the run is a part that {@code ee4f merge} is to join with others. */
  public boolean isShard() {
    return shard.awaitsMerge();
  }

  /** Returns whether there are several energies. */
  public boolean isScan() {
    return setups.get(0).energy() != setups.get(setups.size() - 1).energy();
  }

  /** Returns whether there are several processes. */
  public boolean hasProcesses() {
    return !setups.get(0).hasProcessOf(setups.get(setups.size() - 1));
  }

  private static String commaSeparated(Value value) {
    return String.join(",", value.elements().stream().map(Value::text).toList());
  }
}
