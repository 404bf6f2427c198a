package org.ee4f.internal.run.job;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.store.Pieces;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.ThreadPool;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * Joins shards by going through the whole run with their stored results, so the outcome is that
 * run's to the last bit. A chunk that no shard foresaw, on the way to a precision, is computed
 * here.
 */
public final class Merge implements Workforce {
  private final Shards shards;
  private final ThreadPool threads;
  private final RunListener listener;
  private Pieces pieces = new Pieces();
  private boolean hasComputed;

  private Merge(Shards shards, ThreadPool threads, RunListener listener) {
    this.shards = shards;
    this.threads = threads;
    this.listener = listener;
  }

  /** Writes the results of the whole run, whose settings come from {@link Shards#settings}. */
  public static void run(
      Shards shards, RunSettings settings, OutputFolder folder, RunListener listener) {
    if (!shards.haveSameGrids()) {
      listener.say(
          "the shards are from two releases, so the last digits differ from those of one run");
    }
    try (RunBackend backend = new RunBackend(settings, listener);
        ThreadPool threads = new ThreadPool(settings.hardware().threads(), backend)) {
      Merge merge = new Merge(shards, threads, listener);
      Job job = new Job(settings, merge, listener);
      job.run(
          folder,
          energy -> {
            merge.pieces = shards.pieces(energy);
            return shards.start(energy);
          });
      job.requireFewFailures();
    }
  }

  @Override
  public String backend() {
    return shards.backend();
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
    threads.run(setup, units, this::recall, receiver);
  }

  @Override
  public boolean knows(WorkUnit.Key key) {
    return pieces.has(key);
  }

  private Optional<ByteBuffer> recall(WorkUnit<?> unit) {
    Optional<ByteBuffer> stored = unit.key().flatMap(pieces::find);
    if (stored.isEmpty() && !hasComputed) {
      hasComputed = true;
      listener.say("the shards fall short of the precision; the missing points are computed here");
    }
    return stored;
  }
}
