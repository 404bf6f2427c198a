package org.ee4f.internal.run.work;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.run.setup.EnergySetup;

/** Runs work on threads of this machine. What is in flight fits a share of the heap. */
public final class ThreadPool implements WorkRunner, AutoCloseable {
  private static final double HEAP_SHARE = 0.4;

  private record Pending<T, R>(T unit, Future<R> result) {}

  private final ThreadPoolExecutor executor;
  private final RunBackend backend;

  /** Takes more threads than asked for only if devices would wait otherwise. */
  public ThreadPool(int threads, RunBackend backend) {
    executor =
        new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    this.backend = backend;
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
    run(setup, units, unit -> Optional.empty(), receiver);
  }

  /** Runs only the units that have no stored result. If all have one, no back end is opened. */
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup,
      Stream<T> units,
      Function<T, Optional<ByteBuffer>> stored,
      BiConsumer<T, R> receiver) {
    Iterator<T> waiting = units.iterator();
    Deque<Pending<T, R>> pending = new ArrayDeque<>();
    long freeBytes = (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    while (waiting.hasNext() || !pending.isEmpty()) {
      int mostPending = 24 + 2 * threads();
      while (waiting.hasNext() && pending.size() < mostPending && freeBytes > 0) {
        T unit = waiting.next();
        freeBytes -= unit.bytes();
        Optional<ByteBuffer> result = stored.apply(unit);
        if (result.isEmpty()) {
          backend.compile(setup, /* withRescue= */ false);
        }
        Callable<R> work =
            () -> result.map(unit::decode).orElseGet(() -> backend.run(setup, unit::run));
        pending.add(new Pending<>(unit, executor.submit(work)));
      }
      Pending<T, R> oldest = pending.remove();
      receiver.accept(oldest.unit, await(oldest.result));
      freeBytes += oldest.unit.bytes();
    }
  }

  private int threads() {
    int feeders = backend.feeders();
    if (feeders > executor.getCorePoolSize()) {
      executor.setMaximumPoolSize(feeders);
      executor.setCorePoolSize(feeders);
    }
    return executor.getCorePoolSize();
  }

  /** Returns the result of some work, or throws what that has thrown. */
  public static <R> R await(Future<R> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("a worker failed: " + e.getCause(), e);
    }
  }

  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("the run was interrupted");
  }

  /** Waits for running work, since the caller may close the back end next. */
  @Override
  public void close() {
    stop(executor);
  }

  /** Starts no more work, and waits for what is running. */
  public static void stop(ExecutorService executor) {
    executor.shutdownNow();
    boolean wasInterrupted = Thread.interrupted();
    while (!executor.isTerminated()) {
      try {
        executor.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
