package org.ee4f.internal.runtime;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Workspaces, one for each thread that is running at the moment. */
public final class Pool<T> {
  private final Deque<T> idle = new ConcurrentLinkedDeque<>();
  private final Supplier<T> maker;

  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Lends a workspace to a job. */
  public void use(Consumer<T> job) {
    T workspace = take();
    try {
      job.accept(workspace);
    } finally {
      giveBack(workspace);
    }
  }

  /** Lends a workspace until it is given back. */
  public T take() {
    T found = idle.poll();
    return found == null ? maker.get() : found;
  }

  public void giveBack(T workspace) {
    idle.push(workspace);
  }

  /** Takes every idle workspace out of the pool. */
  public void drain(Consumer<T> disposal) {
    for (T workspace = idle.poll(); workspace != null; workspace = idle.poll()) {
      disposal.accept(workspace);
    }
  }
}
