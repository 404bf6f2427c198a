package org.ee4f.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ee4f.internal.io.events.EventFormat;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.events.EventChunk;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.integration.Chunk;
import org.ee4f.internal.run.integration.EventSource;
import org.ee4f.internal.run.integration.Integrator;
import org.ee4f.internal.run.integration.IntegratorState;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.ThreadPool;
import org.ee4f.internal.run.work.WorkRunner;
import org.ee4f.internal.run.work.WorkUnit;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.trace.source.Cost;
import org.jspecify.annotations.Nullable;

/**
 * Times the chunks of whole runs on adapted grids: those of each integrand, and those of events.
 */
public record RunThroughput(
    RunSettings settings, double seconds, RunBackend backend, WorkRunner threads) {
  private static final Goal ADAPTATION = new Goal.Precision(1e-3);

  /** A chunk is made to take about this share of a measurement. */
  private static final double CHUNK_SHARE = 1.0 / 32;

  /**
   * Measures an order and its events, each for some seconds. {@code full} brings those of the lower
   * orders.
   */
  public static List<RunMeasurement> measure(
      RunSettings settings, double seconds, Consumer<String> messages) {
    List<RunMeasurement> all = new ArrayList<>();
    PerturbativeOrder asked = settings.setups().get(0).order();
    for (PerturbativeOrder order :
        asked == PerturbativeOrder.FULL
            ? List.of(asked, PerturbativeOrder.BORN, PerturbativeOrder.ISR)
            : List.of(asked)) {
      EnergySetup setup = settings.setups().get(0).at(order);
      try (RunBackend backend = new RunBackend(settings, messages::accept);
          ThreadPool threads = new ThreadPool(settings.hardware().threads(), backend)) {
        all.addAll(new RunThroughput(settings, seconds, backend, threads).measure(setup));
      }
    }
    return all;
  }

  private List<RunMeasurement> measure(EnergySetup setup) {
    List<EventSource> sources =
        new Integrator(setup, ADAPTATION, Shard.WHOLE, threads, IntegratorState.START)
            .eventSources(progress -> {});
    List<RunMeasurement> rows = new ArrayList<>();
    for (Part part : setup.parts()) {
      sources.stream()
          .map(EventSource::sampling)
          .filter(x -> part.integrands().contains(x.integrand()))
          .forEach(x -> rows.add(points(setup, part, x)));
    }
    if (setup.order() == PerturbativeOrder.MATCHED) {
      rows.add(points(setup, Part.MATCHED, sources.get(0).sampling()));
    }
    EventRequest endless =
        new EventRequest(Long.MAX_VALUE / 2, setup.order().eventWeights(), false, EventFormat.LHE);
    events(setup, sources, endless);
    rows.add(
        events(setup, sources, endless).as("events", setup.order().key(), backend.name(), null));
    return rows;
  }

  private Timed events(EnergySetup setup, List<EventSource> sources, EventRequest request) {
    return time(setup, EventChunk.of(sources, request, Shard.WHOLE, 0), EventChunk::size);
  }

  private Timed chunks(EnergySetup setup, Sampling sampling, int size) {
    return time(
        setup,
        LongStream.iterate(0, i -> i + 1)
            .mapToObj(i -> new Chunk("", List.of(sampling), i, size, false)),
        Chunk::size);
  }

  /** The first round compiles, and finds a size of chunks that suits the back end. */
  private RunMeasurement points(EnergySetup setup, Part part, Sampling sampling) {
    Cost work =
        backend.run(setup, own -> Cost.of(own.flow(sampling.addend(), FlowKind.SUMS).flow()));
    chunks(setup, sampling, Chores.TILE);
    double cost = sampling.integrand().cost(setup.collision(sampling.addend()));
    Timed trial = chunks(setup, sampling, (int) Math.max(Chores.TILE, 1e7 / cost));
    double size = CHUNK_SHARE * (double) trial.count / settings.hardware().threads();
    return chunks(
            setup, sampling, (int) Math.max(Chores.TILE, Math.min(SobolPoints.MAX_SIZE, size)))
        .as(part.key(), sampling.addend().key(), backend.name(), work);
  }

  private record Timed(long count, double seconds, double cpuSeconds, double kernelSeconds) {
    RunMeasurement as(String part, String item, String backend, @Nullable Cost work) {
      return new RunMeasurement(
          part, item, backend, count, seconds, cpuSeconds, kernelSeconds, work);
    }
  }

  /** Starts units until the time is up, and waits for those. */
  private <R, T extends WorkUnit<R>> Timed time(
      EnergySetup setup, Stream<T> units, ToIntFunction<T> size) {
    LongAdder count = new LongAdder();
    double cpu = Sweep.cpuSeconds();
    long inKernels = KernelClock.nanoseconds();
    long start = System.nanoTime();
    threads.run(
        setup,
        units.takeWhile(
            unit -> count.sum() == 0 || (double) (System.nanoTime() - start) < 1e9 * seconds),
        (T unit, R result) -> count.add(size.applyAsInt(unit)));
    return new Timed(
        count.sum(),
        1e-9 * (double) (System.nanoTime() - start),
        Sweep.cpuSeconds() - cpu,
        1e-9 * (double) (KernelClock.nanoseconds() - inKernels));
  }
}
