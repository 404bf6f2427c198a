package org.ee4f.internal.run.job;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.ThreadPool;
import org.ee4f.internal.run.work.WorkUnit;

/** The threads and devices of this machine. */
public final class LocalWorkforce implements Workforce, AutoCloseable {
  private final RunBackend backend;
  private final ThreadPool threads;

  /** Starts nothing before the first unit of work. */
  public LocalWorkforce(RunSettings settings, RunListener listener) {
    backend = new RunBackend(settings, listener);
    threads = new ThreadPool(settings.hardware().threads(), backend);
  }

  @Override
  public String backend() {
    return backend.name();
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
    threads.run(setup, units, receiver);
  }

  @Override
  public void close() {
    threads.close();
    backend.close();
  }
}
