package org.ee4f.internal.cli;

import java.io.Console;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.ee4f.internal.run.integration.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A bar for each phase of a run, with the error reached and the time left. On a terminal it is
 * drawn in place; in a log it is a line now and then.
 */
final class RunProgress implements AutoCloseable {
  private static final int STEPS = 1000;
  private static final String UNEVEN = ".*(compiling|adapting)";
  private static final int COLUMNS = 79;
  private static final Duration TERMINAL_INTERVAL = Duration.ofMillis(250);
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(5);

  private final Terminal terminal;
  private final boolean isInPlace = isTerminal();
  private @Nullable ProgressBar bar;
  private String phase = "";
  private long lastLog = System.nanoTime();

  RunProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and isTerminal().
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  void show(Progress progress) {
    String name = progress.label();
    if (bar == null || !name.equals(phase)) {
      clear();
      phase = name;
      bar = start(name);
    }
    bar.stepTo((long) (STEPS * progress.fraction()));
    if (Double.isFinite(progress.relativeError())) {
      bar.setExtraMessage(
          String.format(Locale.ROOT, "error %.3f%%", 100 * progress.relativeError()));
    }
  }

  /** Writes a message on a line of its own. */
  synchronized void say(String message) {
    erase();
    terminal.say(message);
  }

  /** Ends the bar, and leaves the cursor at the start of an empty line. */
  void clear() {
    if (bar != null) {
      bar.close();
      bar = null;
      erase();
    }
  }

  @Override
  public void close() {
    clear();
  }

  private ProgressBar start(String name) {
    return new ProgressBarBuilder()
        .setTaskName(name)
        .setInitialMax(STEPS)
        .setUpdateIntervalMillis((int) TERMINAL_INTERVAL.toMillis())
        .continuousUpdate()
        .setRenderer(RunProgress::render)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
        .build();
  }

  private static String render(ProgressState state, int columns) {
    double done = state.getNormalizedProgress();
    long elapsed = state.getTotalElapsed().toSeconds();
    long left = done > 0 ? (long) (elapsed * (1 - done) / done) : 0;
    // The steps of these phases are so unlike that their time says nothing about the rest.
    String time =
        elapsed == 0 || done == 0 || state.getTaskName().matches(UNEVEN)
            ? ""
            : String.format(
                Locale.ROOT, "%d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
    String filled = "=".repeat((int) (20 * done));
    return String.format(
        Locale.ROOT,
        "%s [%-20s] %3.0f%%  %s  %s",
        state.getTaskName(),
        filled,
        100 * done,
        time,
        state.getExtraMessage());
  }

  private synchronized void draw(String line) {
    if (isInPlace) {
      terminal.err().printf("\r%-" + COLUMNS + "s", line);
    } else if (System.nanoTime() - lastLog > LOG_INTERVAL.toNanos()) {
      lastLog = System.nanoTime();
      terminal.say(line.strip());
    }
  }

  private synchronized void erase() {
    if (isInPlace) {
      terminal.err().print("\r" + " ".repeat(COLUMNS) + "\r");
    }
  }
}
