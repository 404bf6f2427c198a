package org.ee4f.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.points.FilePoint;
import org.ee4f.internal.io.points.PointReader;

/**
 * Reads points on a thread of its own, and closes the reader at the end. A batch is whatever has
 * arrived, so a file gives full batches and a program that waits for each answer gets it at once.
 */
final class ReadAhead implements AutoCloseable {
  static final int CAPACITY = 16_384;

  /** How long a batch may wait for more points; it keeps a fast kernel from getting single ones. */
  private static final long LINGER_NANOS = 300_000;

  private static final FilePoint END =
      new FilePoint(FourFermions.of(FinalState.LEPTONIC), new double[0], 0);

  private final BlockingQueue<FilePoint> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final CompletableFuture<Long> repairedCount = new CompletableFuture<>();
  private final Thread thread;
  private boolean ended;

  ReadAhead(PointReader reader) {
    thread = new Thread(() -> read(reader), "ee4f-read");
    thread.setDaemon(true);
    thread.start();
  }

  private void read(PointReader reader) {
    try {
      try (reader) {
        for (FilePoint point = reader.next(); point != null; point = reader.next()) {
          queue.put(point);
        }
        repairedCount.complete(reader.repairedCount());
      } catch (RuntimeException | Error failure) {
        repairedCount.completeExceptionally(failure);
      }
      queue.put(END);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for 1 to {@code limit} points. Returns none at the end of the input or at a fault. */
  @SuppressWarnings("ReferenceEquality")
  List<FilePoint> next(int limit) throws InterruptedException {
    List<FilePoint> batch = new ArrayList<>();
    if (!ended) {
      batch.add(queue.take());
      if (queue.size() + 1 < limit) {
        LockSupport.parkNanos(LINGER_NANOS);
      }
      queue.drainTo(batch, limit - 1);
      ended = batch.get(batch.size() - 1) == END;
      if (ended) {
        batch.remove(batch.size() - 1);
      }
    }
    return batch;
  }

  /** After the last batch: throws the input's fault, or returns how many points were repaired. */
  long finish() {
    return Futures.result(repairedCount);
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
