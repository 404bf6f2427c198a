package org.ee4f.internal.run.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ee4f.internal.compiler.Compilation;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Progress;
import org.ee4f.internal.run.job.RunListener;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.Loader;
import org.jspecify.annotations.Nullable;

/**
 * The back end of a run with the programs that it has loaded, which all threads share. It is opened
 * when it is first needed, and serves one energy at a time.
 */
public final class RunBackend implements AutoCloseable {
  private record Opened(Loader loader, SheetPool sheets) {}

  private final RunSettings settings;
  private final RunListener listener;
  private final Supplier<Loader> opener;
  private final Lazy<Opened> opened = new Lazy<>();
  private final Map<String, Lazy<Compilation>> compiled = new ConcurrentHashMap<>();
  private @Nullable EnergyFlows current;
  private int users;

  public RunBackend(RunSettings settings, RunListener listener) {
    // The back end has no threads of its own: those of the run call it.
    this(
        settings,
        listener,
        () ->
            Loader.open(
                settings.hardware().backend(),
                new BackendOptions(1, settings.hardware().devices(), listener::say)));
  }

  /** Takes what opens another back end than that of the settings. */
  public RunBackend(RunSettings settings, RunListener listener, Supplier<Loader> opener) {
    this.settings = settings;
    this.listener = listener;
    this.opener = opener;
  }

  /** Returns the back end that is used. */
  public String name() {
    return open().loader.backend().name();
  }

  /** Returns how many threads keep the devices busy, as far as that is known yet. */
  int feeders() {
    return opened.ifMade().map(x -> x.loader.backend().feeders()).orElse(1);
  }

  private Opened open() {
    return opened.get(
        () -> {
          Loader loader = opener.get();
          return new Opened(loader, new SheetPool(loader, settings.hardware()));
        });
  }

  /** Makes or reads the packs of a process, unless that has been done at another energy. */
  public Compilation compile(EnergySetup setup, boolean withRescue) {
    return compiled
        .computeIfAbsent(setup.process().name(), x -> new Lazy<>())
        .get(
            () ->
                run(
                    setup,
                    flows -> {
                      Compilation compilation =
                          new Compilation(flows, settings.events(), withRescue, listener::say);
                      compilation.run(
                          settings.hardware().threads(),
                          done ->
                              listener.show(
                                  new Progress(
                                      setup.energy(), Progress.Phase.COMPILING, done, Double.NaN)));
                      return compilation;
                    }));
  }

  /** Does some work, as soon as no other energy is being worked on. */
  public <R> R run(EnergySetup setup, Function<EnergyFlows, R> work) {
    EnergyFlows flows = enter(setup);
    try {
      return work.apply(flows);
    } finally {
      leave();
    }
  }

  private synchronized EnergyFlows enter(EnergySetup setup) {
    while (users > 0 && !isCurrent(setup)) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw ThreadPool.interrupted();
      }
    }
    if (current == null || !isCurrent(setup)) {
      Opened own = open();
      own.sheets.clear();
      // Amplitudes are the same at all energies, and stay.
      own.loader.dropUnused();
      current = new EnergyFlows(setup, settings.seed(), own.loader, own.sheets, listener::say);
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
    opened
        .ifMade()
        .ifPresent(
            own -> {
              own.sheets.clear();
              own.loader.close();
            });
  }
}
