package org.ee4f.internal.run.work;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * A unit of work. Its result follows from the settings and its own fields alone, so it does not
 * matter where, when or how often it is run.
 */
public interface WorkUnit<R> extends Serializable {
  /** Names a unit among those of one energy: its number within a series. */
  record Key(String series, long index) {}

  /** Does the work. */
  R run(EnergyFlows flows);

  /** Returns the name of a unit that shards share out, and nothing if every shard runs it. */
  default Optional<Key> key() {
    return Optional.empty();
  }

  /** Returns about the most memory that it takes, from its start until its result is used. */
  default long bytes() {
    return 1 << 21;
  }

  /** Returns a result as bytes. Shards store these, so the layout is part of their format. */
  byte[] encode(R result);

  /** Reverses {@link #encode}. */
  R decode(ByteBuffer bytes);
}
