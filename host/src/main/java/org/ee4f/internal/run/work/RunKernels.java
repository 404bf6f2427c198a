package org.ee4f.internal.run.work;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.jspecify.annotations.Nullable;

/**
 * The back end of a run with the stages that it has loaded, which all threads share. It is opened
 * when it is first needed, and serves one energy at a time.
 */
public final class RunKernels implements AutoCloseable {
  private record Opened(Backend backend, SheetPool sheets) {}

  private final RunHardware hardware;
  private final long seed;
  private final Consumer<String> messages;
  private volatile @Nullable Opened opened;
  private @Nullable EnergyKernels current;
  private @Nullable ProcessKernels process;
  private int users;

  public RunKernels(RunHardware hardware, long seed, Consumer<String> messages) {
    this.hardware = hardware;
    this.seed = seed;
    this.messages = messages;
  }

  /** Returns the back end that is used. */
  public String backend() {
    return open().backend.name();
  }

  /** Returns how many threads keep the devices busy, as far as that is known yet. */
  int feeders() {
    Opened known = opened;
    return known == null ? 1 : known.backend.feeders();
  }

  /** The back end has no threads of its own: those of the run call it. */
  private synchronized Opened open() {
    Opened known = opened;
    if (known == null) {
      Backend backend =
          Backends.open(hardware.backend(), new BackendOptions(1, hardware.devices(), messages));
      known = new Opened(backend, new SheetPool(backend, hardware));
      opened = known;
    }
    return known;
  }

  /** Does some work, as soon as no other energy is being worked on. */
  public <R> R run(EnergySetup setup, Function<EnergyKernels, R> work) {
    EnergyKernels kernels = enter(setup);
    try {
      return work.apply(kernels);
    } finally {
      leave();
    }
  }

  private synchronized EnergyKernels enter(EnergySetup setup) {
    while (users > 0 && !isCurrent(setup)) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw ThreadPool.interrupted();
      }
    }
    if (current == null || !isCurrent(setup)) {
      Optional.ofNullable(opened).ifPresent(known -> known.sheets.clear());
      if (process == null || current == null || !current.setup().hasProcessOf(setup)) {
        Optional.ofNullable(process).ifPresent(ProcessKernels::close);
        process = new ProcessKernels(setup, () -> open().backend, messages);
      }
      current = new EnergyKernels(setup, seed, process, () -> open().sheets);
    }
    users++;
    return current;
  }

  private boolean isCurrent(EnergySetup setup) {
    return current != null
        && current.setup().energy() == setup.energy()
        && current.setup().hasProcessOf(setup);
  }

  private synchronized void leave() {
    users--;
    notifyAll();
  }

  /** No work may be under way. */
  @Override
  public synchronized void close() {
    Opened known = opened;
    if (known != null) {
      known.sheets.clear();
      Optional.ofNullable(process).ifPresent(ProcessKernels::close);
      known.backend.close();
    }
  }
}
