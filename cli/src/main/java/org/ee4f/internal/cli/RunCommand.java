package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.job.Job;
import org.ee4f.internal.run.job.LocalWorkforce;
import org.ee4f.internal.run.job.Resumption;
import org.ee4f.internal.run.job.SaveOnSignal;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.statistics.CrossSection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ee4f run}. */
@Command(
    name = "run",
    description = "Compute cross sections and distributions.",
    footer =
        "%nEvery option is also a key of the card, and wins over it. Here --set also takes"
            + " alphas and me.%nExample: ee4f run --process leptonic --sqrts 240 --out my-run")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "CARD.toml", description = "a run card; see examples/")
  private @Nullable Path cardFile;

  @Mixin private RunOptions options;
  @Mixin private CommonOptions common;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    RunSettings settings = Resumption.settings(options.applyTo(cardFile, common), terminal::say);
    run(settings, new RunDisplay(terminal, settings), (results, folder) -> {});
    return ExitStatus.DONE;
  }

  /** What a command does with the results, once they are in their folder. */
  interface Sequel {
    void follow(List<CrossSection> results, Path folder) throws IOException;
  }

  /** Does a run on this machine, and closes its display. */
  static void run(RunSettings settings, RunDisplay display, Sequel sequel) throws IOException {
    try (display;
        OutputFolder folder = OutputFolder.open(settings);
        LocalWorkforce workforce = new LocalWorkforce(settings, display)) {
      Job job = new Job(settings, workforce, display);
      List<CrossSection> results = new ArrayList<>();
      SaveOnSignal.during(job, display::say, () -> results.addAll(job.run(folder)));
      sequel.follow(results, folder.path());
      display.done(folder.path());
      job.requireFewFailures();
    }
  }
}
