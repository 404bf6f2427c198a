package org.ee4f.internal.runtime;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Announces the first compilation of a back end and each long one, and not a run's many short ones.
 */
public final class CompileNotices {
  /** The characters of a source that takes more than a few seconds. */
  private static final int LONG = 1_000_000;

  private final Consumer<String> messages;
  private final AtomicBoolean isFirst = new AtomicBoolean(true);

  public CompileNotices(Consumer<String> messages) {
    this.messages = messages;
  }

  /** Gives a notice that a source is being compiled, if one is due. */
  public void compiling(String source, String notice) {
    if (isFirst.getAndSet(false) || source.length() > LONG) {
      messages.accept(notice);
    }
  }
}
