package org.ee4f.internal.runtime;

import java.util.function.Consumer;

/**
 * What a user chooses about a back end.
 *
 * @param threads how many CPU threads share a batch; with one, the caller's does the work
 * @param devices which GPUs: {@code all}, or numbers separated by commas
 * @param messages takes progress and notices, a sentence at a time
 */
public record BackendOptions(int threads, String devices, Consumer<String> messages) {
  /** One thread, all devices, no messages. */
  public static final BackendOptions QUIET = new BackendOptions(1, "all", message -> {});

  /** Checks the number of threads. */
  public BackendOptions {
    if (threads < 1 || threads > 4096) {
      throw new IllegalArgumentException(
          "threads = " + threads + " is outside the range 1 to 4096");
    }
  }
}
