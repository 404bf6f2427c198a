package org.ee4f.internal.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Progress;
import org.ee4f.internal.run.job.RunListener;
import org.ee4f.internal.run.output.Summary;
import org.ee4f.internal.run.statistics.CrossSection;

/** Shows a run on the terminal: its bar, its messages and its table. */
final class RunDisplay implements RunListener, AutoCloseable {
  private final Terminal terminal;
  private final RunSettings settings;
  private final RunProgress bar;
  private boolean hasTable = true;
  private final long start = System.nanoTime();

  RunDisplay(Terminal terminal, RunSettings settings) {
    this.terminal = terminal;
    this.settings = settings;
    bar = new RunProgress(terminal);
  }

  /** Leaves standard output to the command. */
  RunDisplay withoutTable() {
    hasTable = false;
    return this;
  }

  @Override
  public void say(String message) {
    bar.say(message);
  }

  @Override
  public void show(Progress progress) {
    bar.show(progress);
  }

  /** The files hold all that the table does, so a run goes on when the table cannot be written. */
  @Override
  public void integrated(CrossSection result) {
    bar.clear();
    try {
      terminal.print(hasTable ? Summary.text(settings, result) : "");
    } catch (Terminal.OutputClosedException | UncheckedIOException e) {
      terminal.say("the table cannot be printed; the run goes on");
    }
  }

  void done(Path folder) {
    bar.clear();
    terminal.say(
        String.format(
            Locale.ROOT,
            "done in %.1f s; %s",
            (double) (System.nanoTime() - start) / 1e9,
            settings.isShard()
                ? "ee4f merge joins " + folder + " with the other shards"
                : "see " + folder.resolve("report.html")));
  }

  @Override
  public void close() {
    bar.close();
  }
}
