package org.ee4f.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.job.Merge;
import org.ee4f.internal.run.job.Shards;
import org.ee4f.internal.run.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ee4f merge}. */
@Command(
    name = "merge",
    description = "Join the shards of a run into the result of the whole run.",
    footer = "%nExample: ee4f merge shard-* --out merged")
final class MergeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "the folders of all shards")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "the folder for the results (default: a new ee4f-run-N)")
  private @Nullable String out;

  @Option(names = "--overwrite", description = "replace the results that the folder holds")
  private boolean overwrite;

  @Option(names = "--threads", paramLabel = "N", description = "how many CPU threads")
  private @Nullable String threads;

  @Option(
      names = "--device",
      paramLabel = "LIST",
      description = "which GPUs, if points are still needed to reach a precision")
  private @Nullable String devices;

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    given.put("out", out);
    given.put("overwrite", overwrite);
    given.put("threads", threads);
    given.put("device", devices);
    Shards shards = Shards.of(folders);
    RunSettings settings = shards.settings(RunOptions.override(RunCard.EMPTY, given));
    try (OutputFolder folder = OutputFolder.open(settings);
        RunDisplay display = new RunDisplay(terminal, settings)) {
      Merge.run(shards, settings, folder, display);
      display.done(folder.path());
    }
    return ExitStatus.DONE;
  }
}
