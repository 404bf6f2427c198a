package org.ee4f.internal.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.internal.io.text.TextTable;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Chunk;
import org.ee4f.internal.run.integration.Integrator;
import org.ee4f.internal.run.integration.IntegratorState;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.WorkRunner;
import org.ee4f.internal.run.work.WorkUnit;
import org.ee4f.internal.runtime.KernelClock;

/**
 * Runs an integration on one thread, and splits each part's time into the host's and the kernels'.
 */
public final class HostCost implements WorkRunner {
  private final RunBackend backend;
  private final Map<String, Long> hostNanos = new HashMap<>();
  private final Map<String, Long> kernelNanos = new HashMap<>();

  private HostCost(RunBackend backend) {
    this.backend = backend;
  }

  /** Returns a table for the first energy of some settings. A first run serves as a warm-up. */
  public static String table(RunSettings settings, Consumer<String> messages) {
    try (RunBackend backend = new RunBackend(settings, messages::accept)) {
      new HostCost(backend).measure(settings);
      return new HostCost(backend).measure(settings);
    }
  }

  private String measure(RunSettings settings) {
    EnergySetup setup = settings.setups().get(0);
    CrossSection result =
        new Integrator(setup, settings.goal(), settings.shard(), this, IntegratorState.START)
            .integrate(progress -> {});
    TextTable table = new TextTable("%s\t%d\t%.4f\t%.4f\n", "part\tpoints\thost_us\tkernel_us\n");
    for (CrossSection.PartResult part : result.parts()) {
      table.add(
          part.part().key(),
          part.counts().points(),
          microseconds(part, hostNanos),
          microseconds(part, kernelNanos));
    }
    return table.toString();
  }

  private static double microseconds(CrossSection.PartResult part, Map<String, Long> nanos) {
    long sum =
        part.part().integrands().stream().mapToLong(x -> nanos.getOrDefault(x.key(), 0L)).sum();
    return 1e-3 * (double) sum / (double) part.counts().points();
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
    units.forEachOrdered(
        unit -> {
          long start = System.nanoTime();
          long before = KernelClock.nanoseconds();
          receiver.accept(unit, backend.run(setup, unit::run));
          long inKernels = KernelClock.nanoseconds() - before;
          if (unit instanceof Chunk chunk) {
            String key = chunk.samplings().get(0).integrand().key();
            hostNanos.merge(key, System.nanoTime() - start - inKernels, Long::sum);
            kernelNanos.merge(key, inKernels, Long::sum);
          }
        });
  }
}
