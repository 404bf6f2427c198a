package org.ee4f.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.analysis.Observable;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.job.Job;
import org.ee4f.internal.run.job.LocalWorkforce;
import org.ee4f.internal.run.output.OutputFolder;

/**
 * What {@code ee4f run} does, with further cuts and observables. Instances are immutable.
 *
 * <p>Cuts and observables are called from several threads at once. They see events after photon
 * recombination, and counter-events too. At the orders {@code nlo} and {@code full} they must not
 * change when a photon becomes soft; any smooth function of the fermions' momenta is safe.
 */
public final class Run {
  private final RunCard card;
  private final UserAnalysis analysis;
  private final Consumer<String> messages;

  private Run(RunCard card, UserAnalysis analysis, Consumer<String> messages) {
    this.card = card;
    this.analysis = analysis;
    this.messages = messages;
  }

  /** Returns a run with every key at its default. */
  public static Run defaults() {
    return new Run(RunCard.EMPTY, UserAnalysis.NONE, message -> {});
  }

  /**
   * Returns the run of a TOML card.
   *
   * @throws IllegalArgumentException if the card cannot be read or has an unknown key
   */
  public static Run fromCard(Path card) {
    return new Run(RunCard.read(card), UserAnalysis.NONE, message -> {});
  }

  /**
   * Sets a key of the card, such as {@code "sqrts"} or {@code "set.mw"}, to a value's text.
   *
   * @throws IllegalArgumentException if the key is unknown
   */
  public Run set(String key, Object value) {
    return new Run(card.with(key, value.toString(), key), analysis, messages);
  }

  /** Keeps only the events for which a condition holds, after the card's cuts. */
  public Run cut(Predicate<Event> condition) {
    return new Run(card, analysis.with(event -> condition.test(new EventNumbers(event))), messages);
  }

  /**
   * Adds a distribution. An event whose observable is NaN is left out of it.
   *
   * @param name a letter followed by letters, digits or underscores
   * @param edges of the bins, rising
   */
  public Run histogram(String name, double[] edges, ToDoubleFunction<Event> observable) {
    Observable inJava =
        new Observable.InJava(event -> observable.applyAsDouble(new EventNumbers(event)));
    return new Run(card, analysis.with(new Histogram(name, name, "", edges, inJava)), messages);
  }

  /** Sends notices and warnings to a listener; without one they are dropped. */
  public Run messages(Consumer<String> listener) {
    return new Run(card, analysis, listener);
  }

  /**
   * Integrates, and returns a result for each energy in rising order. Files are written only if the
   * key {@code out} is set.
   *
   * @throws IllegalArgumentException for a bad value, or a folder that may not be written
   * @throws IllegalStateException if the back end cannot be used, or no event passes the cuts
   */
  public List<RunResult> integrate() {
    RunSettings settings = RunSettings.of(card, analysis, messages);
    if (settings.destination().folder().isEmpty()
        && (settings.events().isPresent() || settings.isShard())) {
      throw new IllegalArgumentException("events and shards need a folder: set the key out");
    }
    try (LocalWorkforce workforce = new LocalWorkforce(settings, messages::accept);
        OutputFolder folder =
            settings.destination().folder().isPresent() ? OutputFolder.open(settings) : null) {
      Job job = new Job(settings, workforce, messages::accept);
      return (folder == null ? job.integrate() : job.run(folder))
          .stream().map(RunResult::new).toList();
    }
  }
}
