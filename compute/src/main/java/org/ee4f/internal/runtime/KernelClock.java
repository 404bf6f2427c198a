package org.ee4f.internal.runtime;

import java.util.concurrent.atomic.LongAdder;

/** The time that threads spend in the kernels of flows or waiting for them, for benchmarks. */
public final class KernelClock {
  private static final LongAdder NANOSECONDS = new LongAdder();

  private KernelClock() {}

  /** Runs kernels, or waits for them. */
  public static void time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    NANOSECONDS.add(System.nanoTime() - start);
  }

  /** Returns the time of all threads so far. */
  public static long nanoseconds() {
    return NANOSECONDS.sum();
  }
}
