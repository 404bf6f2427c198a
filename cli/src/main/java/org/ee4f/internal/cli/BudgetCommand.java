package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ee4f.internal.run.card.BudgetCard;
import org.ee4f.internal.run.output.BudgetTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ee4f budget}. */
@Command(
    name = "budget",
    description =
        "Estimate the theoretical uncertainty of a cross section, and of the W mass that it gives.",
    footer =
        "%nThis takes the card and the options of run, with other defaults: --sqrts 161 --structure-functions nll --threshold-terms all.")
final class BudgetCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "CARD.toml",
      description = "a run card without variations")
  private @Nullable Path cardFile;

  @Mixin private RunOptions options;
  @Mixin private CommonOptions common;

  BudgetCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    BudgetCard budget = BudgetCard.of(options.applyTo(cardFile, common), terminal::say);
    RunCommand.run(
        budget.settings(),
        new RunDisplay(terminal, budget.settings()).withoutTable(),
        (results, folder) -> {
          BudgetTable table = new BudgetTable(budget.sources(), results);
          table.write(folder);
          terminal.print(table.text());
        });
    return ExitStatus.DONE;
  }
}
