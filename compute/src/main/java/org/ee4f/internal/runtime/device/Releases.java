package org.ee4f.internal.runtime.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** What has to be given back to a driver, the newest first. */
public final class Releases implements AutoCloseable {
  private final Deque<Runnable> actions = new ArrayDeque<>();

  /** Builds the owner of some resources. If that fails, those taken so far are given back. */
  public static <T> T owner(Function<Releases, T> constructor) {
    Releases releases = new Releases();
    try {
      return constructor.apply(releases);
    } catch (RuntimeException failure) {
      releases.close();
      throw failure;
    }
  }

  /** Adds an action, which must not throw. */
  public synchronized void add(Runnable action) {
    actions.push(action);
  }

  @Override
  public synchronized void close() {
    while (!actions.isEmpty()) {
      actions.pop().run();
    }
  }
}
