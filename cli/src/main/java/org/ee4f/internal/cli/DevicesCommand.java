package org.ee4f.internal.cli;

import java.util.concurrent.Callable;
import org.ee4f.internal.runtime.Availability;
import org.ee4f.internal.runtime.Backends;
import picocli.CommandLine.Command;

/** {@code ee4f devices}. */
@Command(
    name = "devices",
    description = "List each back end and device, and why one cannot be used.")
record DevicesCommand(Terminal terminal) implements Callable<Integer> {

  @Override
  public Integer call() {
    StringBuilder table = new StringBuilder(row("backend", "device", "usable", "detail"));
    for (Availability each : Backends.survey()) {
      String device = each.device().isPresent() ? String.valueOf(each.device().getAsInt()) : "-";
      table.append(row(each.backend(), device, each.usable() ? "yes" : "no", each.detail()));
    }
    terminal.print(table);
    return ExitStatus.DONE;
  }

  private static String row(String backend, String device, String usable, String detail) {
    return "%-10s %-7s %-7s %s\n".formatted(backend, device, usable, detail.replaceAll("\\s", " "));
  }
}
