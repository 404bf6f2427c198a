package org.ee4f.internal.run.job;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.events.EventChunk;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.integration.EventSource;
import org.ee4f.internal.run.integration.Integrator;
import org.ee4f.internal.run.integration.Progress;
import org.ee4f.internal.run.output.Version;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.store.Pieces;
import org.ee4f.internal.run.store.Saver;
import org.ee4f.internal.run.work.WorkRunner;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * The work at one energy, from a checkpoint to its end. The data file gets the events of a whole
 * run, or the result of each of a shard's units.
 */
final class EnergyRun implements WorkRunner {
  private final RunSettings settings;
  private final Workforce workforce;
  private final Saver saver;
  private final RunListener listener;
  private final Integrator integrator;
  private EventCounts events;

  EnergyRun(
      RunSettings settings,
      EnergySetup setup,
      Workforce workforce,
      Saver saver,
      RunListener listener) {
    this.settings = settings;
    this.workforce = workforce;
    this.saver = saver;
    this.listener = listener;
    events = saver.latest().events();
    integrator =
        new Integrator(
            setup, settings.goal(), settings.shard(), this, saver.latest().integration());
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
    workforce.run(
        setup,
        units,
        (T unit, R result) -> {
          if (settings.isShard()) {
            unit.key().ifPresent(key -> saver.append(Pieces.record(key, unit.encode(result))));
          }
          receiver.accept(unit, result);
        });
  }

  @Override
  public boolean knows(WorkUnit.Key key) {
    return workforce.knows(key);
  }

  /** Returns the integrator, which has not begun. */
  Integrator integrator() {
    return integrator;
  }

  CrossSection integrate() {
    return integrator.integrate(this::advance);
  }

  /** Makes the events that are still missing. */
  void writeEvents(CrossSection result, EventRequest request) {
    EnergySetup setup = result.setup();
    Function<List<EventSource>, Stream<EventChunk>> chunks =
        from -> EventChunk.of(from, request, settings.shard(), events.chunks());
    boolean areKnown = chunks.apply(List.of()).allMatch(chunk -> knows(chunk.key().orElseThrow()));
    List<EventSource> sources = areKnown ? List.of() : integrator.eventSources(this::advance);
    if (!settings.isShard() && events.chunks() == 0) {
      String card = SettledCard.withBinning(settings, workforce.backend(), setup).toString();
      saver.append(request.format().head(request.summary(result), card, Version.text()));
    }
    run(
        setup,
        chunks.apply(sources),
        (EventChunk chunk, EventChunk.Result made) -> {
          if (!settings.isShard()) {
            saver.append(made.text());
          }
          events = events.plus(made.counts());
          double done = (double) events.events() * settings.shard().count();
          double fraction = Math.min(done / (double) request.count(), 1);
          advance(new Progress(setup.energy(), Progress.Phase.EVENTS, fraction, Double.NaN));
        });
    if (!settings.isShard()) {
      saver.append(request.format().tail());
    }
  }

  private void advance(Progress progress) {
    saver.advance(integrator.state(), events);
    listener.show(progress);
  }
}
