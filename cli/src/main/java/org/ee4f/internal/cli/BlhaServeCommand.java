package org.ee4f.internal.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.ee4f.internal.blha.Server;
import picocli.CommandLine.Command;

/** {@code ee4f blha-serve}, which the C library starts. */
@Command(name = "blha-serve", hidden = true, description = "Answer the BLHA2 library's requests.")
record BlhaServeCommand(Terminal terminal) implements Callable<Integer> {

  @Override
  public Integer call() throws IOException {
    String version = Main.class.getPackage().getImplementationVersion();
    Server.serve(
        terminal.in(),
        terminal.out(),
        Objects.requireNonNullElse(version, "unpackaged"),
        terminal::say);
    return ExitStatus.DONE;
  }
}
