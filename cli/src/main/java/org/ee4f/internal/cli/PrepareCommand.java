package org.ee4f.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ee4f.Evaluator;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.runtime.x86.InstructionSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ee4f prepare}. */
@Command(
    name = "prepare",
    description = "Compile what a run needs, ahead of a batch job.",
    footer =
        "%nIt takes the card and the options of run. With neither, it prepares the default run and the amplitudes of CC11.")
final class PrepareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "CARD.toml", description = "a run card; see examples/")
  private @Nullable Path cardFile;

  @Option(
      names = "--instructions",
      paramLabel = "NAME",
      split = ",",
      description = "libraries for other CPUs too: avx2, avx512")
  private List<InstructionSet> instructionSets = List.of();

  @Mixin private RunOptions options;
  @Mixin private CommonOptions common;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    RunSettings settings =
        RunSettings.of(options.applyTo(cardFile, common), UserAnalysis.NONE, terminal::say);
    try (RunDisplay display = new RunDisplay(terminal, settings);
        RunBackend backend = new RunBackend(settings, display)) {
      settings.setups().stream()
          .map(setup -> backend.compile(setup, /* withRescue= */ true))
          .distinct()
          .forEach(done -> instructionSets.forEach(done::storeLibraries));
    }
    if (spec.commandLine().getParseResult().matchedArgs().isEmpty()) {
      Evaluator.prepare(terminal::say);
    }
    return ExitStatus.DONE;
  }
}
