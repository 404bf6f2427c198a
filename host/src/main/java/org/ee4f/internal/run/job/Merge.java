package org.ee4f.internal.run.job;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.store.Pieces;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * Joins shards by going through the whole run with their stored results, so the outcome is that
 * run's to the last bit. A chunk that no shard foresaw, on the way to a precision, is computed
 * here.
 */
public final class Merge implements Workforce {
  private final Shards shards;
  private final Workforce local;
  private final RunListener listener;
  private Pieces pieces = new Pieces();
  private boolean hasComputed;

  private Merge(Shards shards, Workforce local, RunListener listener) {
    this.shards = shards;
    this.local = local;
    this.listener = listener;
  }

  /** Writes the results of the whole run, whose settings come from {@link Shards#settings}. */
  public static void run(
      Shards shards, RunSettings settings, OutputFolder folder, RunListener listener) {
    try (LocalWorkforce local = new LocalWorkforce(settings, listener::say)) {
      Merge merge = new Merge(shards, local, listener);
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
    local.run(
        setup,
        units.map(this::recalled),
        (Recalled<R, T> recalled, R result) -> receiver.accept(recalled.unit, result));
  }

  @Override
  public boolean knows(WorkUnit.Key key) {
    return pieces.has(key);
  }

  private <R, T extends WorkUnit<R>> Recalled<R, T> recalled(T unit) {
    if (!hasComputed && unit.key().filter(pieces::has).isEmpty()) {
      hasComputed = true;
      listener.say("the shards fall short of the precision; the missing points are computed here");
    }
    return new Recalled<>(unit, pieces);
  }

  /** A unit that looks its result up. It never leaves this machine. */
  private record Recalled<R, T extends WorkUnit<R>>(T unit, Pieces pieces) implements WorkUnit<R> {
    @Override
    public R run(EnergyFlows kernels) {
      return key().flatMap(pieces::find).map(unit::decode).orElseGet(() -> unit.run(kernels));
    }

    @Override
    public Optional<Key> key() {
      return unit.key();
    }

    @Override
    public long bytes() {
      return unit.bytes();
    }

    @Override
    public byte[] encode(R result) {
      return unit.encode(result);
    }

    @Override
    public R decode(ByteBuffer bytes) {
      return unit.decode(bytes);
    }
  }
}
