package org.ee4f.internal.run.job;

import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Makes SIGTERM, SIGINT and SIGHUP save a job before the JVM exits. */
public final class SaveOnSignal {
  private SaveOnSignal() {}

  /** Watches for the signals while some work runs. */
  public static void during(Job job, Consumer<String> messages, Runnable work) {
    Thread hook = new Thread(() -> save(job, messages));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The hook is running, and cannot be taken back.
      }
    }
  }

  private static void save(Job job, Consumer<String> messages) {
    try {
      job.save();
      messages.accept("stopped; the work is saved, and --resume goes on from there");
    } catch (UncheckedIOException e) {
      messages.accept("stopped; " + e.getMessage());
    }
  }
}
