package org.ee4f.internal.validation;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Loader;

/** Runs the checks on stored and fresh points, and writes what it finds to a folder. */
public final class Validation {
  /** The factors of a loop are thousands of outputs for each point, which limits the batch. */
  private static final int BATCH = 2048;

  private static final Duration BETWEEN_NOTICES = Duration.ofSeconds(20);

  private final Supplier<Backend> tested;
  private final Supplier<Backend> plain;
  private final Request request;
  private final Path folder;
  private final Consumer<String> messages;
  private final List<ErrorTally> tallies = new ArrayList<>();

  private Validation(
      Supplier<Backend> tested,
      Supplier<Backend> plain,
      Request request,
      Path folder,
      Consumer<String> messages) {
    this.tested = tested;
    this.plain = plain;
    this.request = request;
    this.folder = folder;
    this.messages = messages;
  }

  /**
   * Validates a back end.
   *
   * @param tested opens it
   * @param plain opens the back end whose double-double is the reference path
   */
  public static ValidationReport run(
      Supplier<Backend> tested,
      Supplier<Backend> plain,
      Request request,
      Path folder,
      Consumer<String> messages)
      throws IOException {
    String testedName = name(tested);
    String plainName = name(plain);
    ReportFiles.clear(folder);
    Validation validation = new Validation(tested, plain, request, folder, messages);
    for (FourFermions state : request.processes()) {
      validation.process(state);
    }
    request
        .runs()
        .forEach(
            (name, settings) -> {
              EnergySetup setup = settings.setups().get(0);
              Inputs inputs =
                  new Inputs(setup.state(), setup.inputs().parameters(), setup.technique().scale());
              new RunStages(settings, validation.start(name, inputs), messages)
                  .check(tested.get(), plain.get());
            });
    ValidationReport report =
        ValidationReport.of(testedName, plainName, request.seed(), validation.tallies);
    ReportFiles.write(report, folder, messages);
    return report;
  }

  private static String name(Supplier<Backend> opener) {
    try (Backend backend = opener.get()) {
      return backend.name();
    }
  }

  private void process(FourFermions state) throws IOException {
    Inputs fresh = new Inputs(state, request.parameters(), Inputs.USUAL_SCALE);
    List<ReferenceSet> stored = ReferenceSet.allOf(fresh);
    Set<Inputs> allInputs = new LinkedHashSet<>();
    stored.forEach(set -> allInputs.add(set.inputs()));
    allInputs.add(fresh);

    for (Inputs inputs : allInputs) {
      try (Loader first = new Loader(tested.get());
          Loader second = new Loader(plain.get())) {
        Comparison comparison = new Comparison(first, second, inputs, messages);
        for (ReferenceSet set : stored) {
          if (set.inputs().equals(inputs)) {
            judge(comparison, set.momenta(), Optional.of(set), start(set.name(), inputs));
          }
        }
        if (inputs.equals(fresh) && request.points() > 0) {
          for (double energy : request.energies()) {
            judgeFresh(comparison, inputs, energy);
          }
        }
      }
    }
  }

  private void judgeFresh(Comparison comparison, Inputs inputs, double energy) throws IOException {
    String process = inputs.process().replaceAll("[^a-z]+", "-").replaceAll("-$", "");
    String gev = BigDecimal.valueOf(energy).stripTrailingZeros().toPlainString();
    ErrorTally tally = start(process + "-fresh-" + gev, inputs);
    try (FreshPoints points = new FreshPoints(inputs, energy, request.seed())) {
      judgeAll(comparison, points, tally);
    }
  }

  private void judgeAll(Comparison comparison, FreshPoints points, ErrorTally tally)
      throws IOException {
    long lastNotice = System.nanoTime();
    while (tally.points < request.points()) {
      if (System.nanoTime() - lastNotice > BETWEEN_NOTICES.toNanos()) {
        lastNotice = System.nanoTime();
        messages.accept(
            tally.points
                + " of "
                + request.points()
                + " points done, "
                + tally.failed
                + " failed.");
      }
      int count = (int) Math.min(BATCH, request.points() - tally.points);
      judge(comparison, points.next(count), Optional.empty(), tally);
    }
  }

  private ErrorTally start(String name, Inputs inputs) {
    messages.accept("Checking " + name + ".");
    ErrorTally tally = new ErrorTally(name, inputs);
    tallies.add(tally);
    return tally;
  }

  private void judge(
      Comparison comparison, Momenta batch, Optional<ReferenceSet> stored, ErrorTally tally)
      throws IOException {
    List<Verdict> verdicts = comparison.judge(batch, stored);
    verdicts.forEach(tally::add);
    ReportFiles.saveFailures(folder, tally, batch, verdicts);
  }
}
