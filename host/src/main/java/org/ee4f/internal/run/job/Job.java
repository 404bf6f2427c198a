package org.ee4f.internal.run.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.integration.Integrator;
import org.ee4f.internal.run.integration.IntegratorState;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.output.ResultFiles;
import org.ee4f.internal.run.output.Summary;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.LostPoints;
import org.ee4f.internal.run.store.Checkpoint;
import org.ee4f.internal.run.store.Manifest;
import org.ee4f.internal.run.store.Saver;
import org.ee4f.internal.run.store.Store;
import org.jspecify.annotations.Nullable;

/** Runs the energies of some settings in turn. */
public final class Job {
  private static final int MOST_DIFFERENCES = 6;

  private final RunSettings settings;
  private final Workforce workforce;
  private final RunListener listener;
  private final List<String> doubts = new ArrayList<>();
  private volatile @Nullable Saver saver;

  /** Hands what the latest energy has learnt to the next. */
  private Consumer<Integrator> teacher = next -> {};

  /** Starts no work yet. */
  public Job(RunSettings settings, Workforce workforce, RunListener listener) {
    this.settings = settings;
    this.workforce = workforce;
    this.listener = listener;
  }

  /** Returns the results, and writes nothing. */
  public List<CrossSection> integrate() {
    List<CrossSection> results = new ArrayList<>();
    for (EnergySetup setup : settings.setups()) {
      Integrator integrator =
          new Integrator(
              setup, settings.goal(), settings.shard(), workforce, IntegratorState.START);
      lead(setup, integrator);
      results.add(announced(integrator.integrate(listener::show)));
    }
    return results;
  }

  /** Returns the results, and writes each as soon as it is known. */
  public List<CrossSection> run(OutputFolder folder) {
    return run(folder, energy -> Checkpoint.START);
  }

  /** An energy without a checkpoint in the folder goes on from its start. */
  List<CrossSection> run(OutputFolder folder, IntFunction<Checkpoint> starts) {
    Store store = folder.store();
    takeOver(store, folder.path());
    ResultFiles files =
        new ResultFiles(folder.path(), settings, workforce.backend(), listener::say);
    List<CrossSection> results = new ArrayList<>();
    for (EnergySetup setup : settings.setups()) {
      int energy = results.size();
      Checkpoint from = store.checkpoint(energy).orElseGet(() -> starts.apply(energy));
      Saver current = store.saver(energy, from);
      try (current) {
        saver = current;
        results.add(finish(setup, current, energy == 0 ? files::removeOld : () -> {}));
      }
      files.write(results, current.latest().events(), store.dataFile(energy));
    }
    return results;
  }

  /**
   * Is for commands to call once all results are written.
   *
   * @throws IllegalStateException if the failed points could matter at the precision of the results
   */
  public void requireFewFailures() {
    if (!doubts.isEmpty()) {
      throw new IllegalStateException(
          "the results are written, but too many points failed for their precision: "
              + String.join("; ", doubts));
    }
  }

  /** Saves what has been reached. Another thread may call this while the job runs. */
  public void save() {
    Saver current = saver;
    if (current != null) {
      current.save();
    }
  }

  private void takeOver(Store store, Path folder) {
    Manifest manifest = Manifest.of(settings, workforce.backend());
    Optional<Manifest> stored =
        settings.destination().resume() ? store.manifest() : Optional.empty();
    if (stored.isEmpty()) {
      if (settings.destination().resume()) {
        listener.say(folder + " holds no checkpoint, so the run starts from the beginning");
      }
      store.begin(manifest, settings.setups().get(0).additions().spectrumFile());
      return;
    }
    refuse(
        "cannot resume " + folder + ", whose checkpoint is from other settings",
        stored.get().differencesOf(manifest));
    listener.say("resuming the run in " + folder);
  }

  static void refuse(String what, List<String> differences) {
    if (!differences.isEmpty()) {
      int shown = Math.min(differences.size(), MOST_DIFFERENCES);
      throw new IllegalArgumentException(
          what
              + ": "
              + String.join("; ", differences.subList(0, shown))
              + (shown < differences.size() ? "; and more" : ""));
    }
  }

  private void lead(EnergySetup setup, Integrator integrator) {
    teacher.accept(integrator);
    teacher = next -> next.follow(setup, integrator.state());
  }

  /** Old results go only when there are new ones, and never once these may have been written. */
  private CrossSection finish(EnergySetup setup, Saver current, Runnable removeOldResults) {
    EnergyRun run = new EnergyRun(settings, setup, workforce, current, listener);
    lead(setup, run.integrator());
    boolean wasFinished = current.latest().finished();
    CrossSection result = announced(run.integrate());
    if (!wasFinished) {
      settings.events().ifPresent(request -> run.writeEvents(result, request));
      removeOldResults.run();
      current.finish();
    }
    EventCounts events = current.latest().events();
    if (events.events() > 0) {
      listener.say(Summary.events(setup, events));
      warnOfFailures(events.trials());
      if (LostPoints.matter(events.trials(), events.events())) {
        doubts.add(
            "%d of the %d trials for events at %s GeV"
                .formatted(events.trials().failed(), events.trials().points(), setup.energy()));
      }
    }
    return result;
  }

  private CrossSection announced(CrossSection result) {
    listener.integrated(result);
    warnOfFailures(result.counts());
    if (LostPoints.matter(result)) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "%d points at %s GeV, which may hold %.2g fb",
              result.counts().failed(),
              result.setup().energy(),
              result.missing()));
    }
    result.comparison().ifPresent(comparison -> warnOfFailures(comparison.counts()));
    for (Counts beside : List.of(result.hatCounts(), result.sharedCounts())) {
      warnOfFailures(beside);
      if (LostPoints.matter(beside, result)) {
        doubts.add(
            "%d points of sigma hat or of the variations at %s GeV"
                .formatted(beside.failed(), result.setup().energy()));
      }
    }
    return result;
  }

  private void warnOfFailures(Counts counts) {
    if (counts.failed() > 0) {
      listener.say(
          "warning: %s of %s points failed and count as 0"
              .formatted(counts.failed(), counts.points()));
    }
  }
}
