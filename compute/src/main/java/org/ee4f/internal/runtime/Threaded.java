package org.ee4f.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** Spreads the batches of a CPU back end over the caller and further threads, slice by slice. */
final class Threaded implements Backend {
  /** Slices are whole vectors on every CPU. */
  private static final int ALIGNMENT = 8;

  /** A slice has at least about this many calls in all, or handing it over would not pay. */
  private static final int CALLS_IN_A_SLICE = 100_000;

  /** Slices are no longer than this if they need not be, so that a slow thread holds nobody up. */
  private static final int AIMED_SLICE = 256;

  private final Backend inner;
  private final int threads;
  private final ForkJoinPool pool;

  private Threaded(Backend inner, int threads) {
    this.inner = inner;
    this.threads = threads;
    this.pool = new ForkJoinPool(threads - 1);
  }

  static Backend of(Backend inner, int threads) {
    return threads == 1 ? inner : new Threaded(inner, threads);
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    Executable single = inner.load(schedule, precision, shared);
    int calls = 1 + Arrays.stream(schedule.callCounts()).sum();
    return new Executable() {
      @Override
      public void run(double[][] inputs, double[][] outputs, int from, int to) {
        int slice = slice(to - from, calls);
        AtomicLong next = new AtomicLong(from);
        Runnable work =
            () -> {
              for (long at = next.getAndAdd(slice); at < to; at = next.getAndAdd(slice)) {
                single.run(inputs, outputs, (int) at, (int) Math.min(to, at + slice));
              }
            };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = 1; i < threads && (long) i * slice < to - from; i++) {
          helpers.add(pool.submit(work));
        }
        try {
          work.run();
        } finally {
          helpers.forEach(ForkJoinTask::quietlyJoin);
        }
        helpers.forEach(ForkJoinTask::join);
      }

      @Override
      public Executable onOneThread() {
        return single;
      }

      @Override
      public void close() {
        single.close();
      }
    };
  }

  @Override
  public Sheet openSheet(int numbers) {
    return inner.openSheet(numbers);
  }

  private int slice(int points, int calls) {
    int share = Math.min(AIMED_SLICE, (points + threads - 1) / threads);
    int least = Math.max(1, CALLS_IN_A_SLICE / calls);
    return (Math.max(share, least) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  @Override
  public void close() {
    pool.shutdown();
    inner.close();
  }
}
