package org.ee4f.internal.run.integration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ee4f.internal.run.adaptation.Adaptation;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.statistics.ChunkSums;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.WorkRunner;
import org.ee4f.internal.run.work.WorkUnit;

/** The integrals at one energy by their series, and the summing of their planned chunks. */
final class Ledger {
  private final EnergySetup setup;
  private final Shard shard;
  private final WorkRunner runner;
  private final IntegratorState start;
  private final Adaptation adaptation;
  private final Map<String, Integral> integrals = new LinkedHashMap<>();

  Ledger(
      EnergySetup setup,
      Shard shard,
      WorkRunner runner,
      IntegratorState start,
      Adaptation adaptation) {
    this.setup = setup;
    this.shard = shard;
    this.runner = runner;
    this.start = start;
    this.adaptation = adaptation;
  }

  /** Returns the integral of a series: a new one, with any sums that the start has. */
  Integral open(Integral fresh) {
    return integrals.computeIfAbsent(
        fresh.series,
        series -> {
          Optional.ofNullable(start.integrals().get(series)).ifPresent(fresh::restore);
          return fresh;
        });
  }

  IntegratorState state() {
    Map<String, IntegratorState.Production> state = new LinkedHashMap<>(start.integrals());
    integrals.forEach((series, integral) -> state.put(series, integral.state()));
    return new IntegratorState(adaptation.state(), start.inherited(), state);
  }

  void adapt(List<Addend> addends, Consumer<Progress> listener) {
    adaptation.complete(
        addends, done -> listener.accept(progress(Progress.Phase.ADAPTING, done, Double.NaN)));
  }

  /** Sums the chunks that are planned. An inherited plan adapts only once it lacks one. */
  void sum(List<Integral> some, Consumer<Progress> listener, Supplier<Progress> progress) {
    Stream<Chunk> chunks = Stream.empty();
    for (Integral integral : some) {
      if (!integral
          .waiting(shard)
          .allMatch(index -> runner.knows(new WorkUnit.Key(integral.series, index)))) {
        adapt(integral.addends, listener);
      }
      List<Sampling> samplings = integral.addends.stream().map(adaptation::sampling).toList();
      chunks = Stream.concat(chunks, integral.waitingChunks(shard, samplings));
    }
    runner.run(
        setup,
        chunks,
        (Chunk chunk, ChunkSums sums) -> {
          Integral integral = Objects.requireNonNull(integrals.get(chunk.series()));
          integral.tally = integral.tally.plus(sums);
          listener.accept(progress.get());
        });
  }

  Progress progress(Progress.Phase phase, double fraction, double relativeError) {
    return new Progress(setup.energy(), phase, Math.min(fraction, 1), relativeError);
  }
}
