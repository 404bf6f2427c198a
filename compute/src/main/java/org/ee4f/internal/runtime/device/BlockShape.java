package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * How a block of threads shares out a group of points.
 *
 * @param lanes the points in one thread: the length of its vectors
 * @param width the threads that make the same calls, on neighbouring points
 * @param workers the rows of such threads, which make different calls on the same points
 * @param team the neighbouring workers that form a warp, and so must call the same kernel
 * @param nearSlots how many slots of a point lie in the block's shared memory
 */
public record BlockShape(int lanes, int width, int workers, int team, int nearSlots) {
  /** The largest block. On NVIDIA's GPUs it leaves each thread all 255 registers. */
  public static final int MAX_THREADS = 256;

  /** How many threads run in step on NVIDIA's GPUs. */
  public static final int USUAL_WARP = 32;

  /** The shared memory that every NVIDIA GPU gives a block. */
  static final int NEAR_BYTES = 48 << 10;

  /** A program with fewer calls has too little to share out among workers. */
  private static final int MANY_CALLS = 2000;

  private static final int WIDTH_WITHOUT_WORKERS = 128;

  /** The threads of a block that does chores on a GPU. */
  public static final int CHORE_WIDTH = 64;

  /** Returns the shape of a row of threads with a point each. */
  public static BlockShape row(int width) {
    return new BlockShape(1, width, 1, 1, 0);
  }

  /** Returns the shape of a single thread with a vector of points. */
  public static BlockShape forCpu(int lanes) {
    return new BlockShape(lanes, 1, 1, 1, 0);
  }

  /**
   * Returns the shape for a GPU. With workers, a block has few points, so that what they need next
   * stays in the caches, and the few that are rescued do not wait for one thread to make every
   * call.
   *
   * @param warp how many threads run in step
   * @param threads the largest block that the device can run
   */
  public static BlockShape forGpu(
      Schedule schedule, Precision precision, BlockLayout layout, int warp, int threads) {
    int block = Math.min(threads, MAX_THREADS);
    if (!hasWorkers(schedule)) {
      return row(Math.min(block, WIDTH_WITHOUT_WORKERS));
    }
    int inStep = Math.min(block, warp);
    int width = Math.min(inStep, layout.points());
    int near = layout.usesSharedMemory() ? NEAR_BYTES / (width * slotBytes(precision)) : 0;
    return new BlockShape(1, width, block / inStep * (inStep / width), inStep / width, near);
  }

  static boolean hasWorkers(Schedule schedule) {
    return Arrays.stream(schedule.callCounts()).sum() >= MANY_CALLS;
  }

  /** Returns the number of points in a group. */
  public int points() {
    return lanes * width;
  }

  /** Returns how many blocks hold that many points. */
  public int blocksFor(int count) {
    return (count + points() - 1) / points();
  }

  /** Returns the size of one point's slot. */
  public static int slotBytes(Precision precision) {
    return precision == Precision.DOUBLE ? Double.BYTES : 2 * Double.BYTES;
  }
}
