package org.ee4f.internal.runtime.device;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What can be chosen about the {@link BlockShape} of a large program. It changes no result.
 *
 * @param points those of a block
 * @param usesSharedMemory whether short-lived values lie there, which only CUDA's kernels allow
 */
public record BlockLayout(int points, boolean usesSharedMemory) {
  /** The narrowest that keeps most threads busy in the {@link Traffic} model. */
  public static final BlockLayout USUAL = new BlockLayout(16, true);

  /** All that are worth trying. Fewer than four points would not fill a sector of the memory. */
  public static final List<BlockLayout> ALL =
      IntStream.of(4, 8, 16, 32)
          .boxed()
          .flatMap(
              points -> Stream.of(new BlockLayout(points, false), new BlockLayout(points, true)))
          .toList();

  /** Returns the same with all values in global memory. */
  public BlockLayout inGlobalMemory() {
    return new BlockLayout(points, false);
  }

  @Override
  public String toString() {
    return points + " points" + (usesSharedMemory ? ", shared memory" : "");
  }
}
