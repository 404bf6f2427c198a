package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ee4f.internal.blha.Contract;
import org.ee4f.internal.io.text.Lines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ee4f blha}. */
@Command(name = "blha", description = "Answer a generator's BLHA2 order file with a contract.")
final class BlhaCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ORDER", description = "the order file; - is standard input")
  private String order = "-";

  @Option(names = "--out", paramLabel = "FILE", description = "default: standard output")
  private @Nullable Path out;

  private final Terminal terminal;

  BlhaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Contract contract;
    try (Lines lines = terminal.open(order)) {
      contract = Contract.answer(lines);
    }
    if (out == null) {
      terminal.print(contract.text());
    } else {
      Files.writeString(out, contract.text());
    }
    contract.notices().forEach(terminal::say);
    contract.refusals().forEach(terminal::say);
    return contract.refusals().isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }
}
