package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.ee4f.Evaluator;
import org.ee4f.internal.runtime.device.Folders;
import org.ee4f.run.Run;
import picocli.CommandLine.Command;

/** {@code ee4f prepare}, which the launcher runs after a build. */
@Command(
    name = "prepare",
    description = "Build and cache the amplitudes of all processes, and the default run.")
final class PrepareCommand implements Callable<Integer> {
  private final Terminal terminal;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    // The run compiles one stage at a time, which alone would leave the other cores idle.
    CompletableFuture<Void> amplitudes =
        CompletableFuture.runAsync(
            () -> Evaluator.prepare(terminal::say), task -> new Thread(task).start());
    try {
      rehearse();
    } finally {
      Futures.result(amplitudes);
    }
    return ExitStatus.DONE;
  }

  /** A short run compiles its stages, and loads the classes that the launcher then archives. */
  private void rehearse() throws IOException {
    Path folder = Files.createTempDirectory("ee4f-");
    try {
      Run.defaults().set("points", 100).set("out", folder).integrate();
    } finally {
      Folders.remove(folder.resolve("checkpoint"));
      Folders.remove(folder);
    }
  }
}
