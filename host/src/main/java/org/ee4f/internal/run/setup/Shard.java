package org.ee4f.internal.run.setup;

import java.util.stream.LongStream;

/**
 * A share of a run: of each series of chunks, those whose number leaves a given remainder.
 *
 * @param awaitsMerge whether the run was split, be it into one shard
 */
public record Shard(int index, int count, boolean awaitsMerge) {
  /** A run that is not split. */
  public static final Shard WHOLE = new Shard(0, 1, false);

  /** Returns the numbers below an end of this shard's chunks, but for the first that are done. */
  public LongStream chunks(long done, long end) {
    return LongStream.iterate(index + done * count, chunk -> chunk < end, chunk -> chunk + count);
  }

  @Override
  public String toString() {
    return awaitsMerge ? index + "/" + count : "unset";
  }
}
