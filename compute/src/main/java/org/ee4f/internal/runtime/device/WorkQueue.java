package org.ee4f.internal.runtime.device;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/**
 * A stream of work on a {@link Device}, for one thread at a time. What it allocates goes with the
 * queue, unless another owner is named.
 */
public interface WorkQueue<B, K> {
  /** A buffer, its twin in pinned memory, and what queues the copy of their first bytes. */
  record Mirror<B>(B buffer, DoubleBuffer pinned, LongConsumer copy) {}

  /** A buffer whose numbers are copied from and to Java's arrays. */
  record Block<B>(B buffer, Copy write, Copy read) {}

  /** Copies the numbers from a position on, after the work that is queued. */
  interface Copy {
    void run(int position, double[] values);
  }

  /** The rows of a {@link Contraction}, and what queues the dot products of the first of them. */
  record Products<B>(B rows, IntConsumer add) {}

  /** Queues a kernel for some points. Its arguments are buffers and whole numbers. */
  interface Launcher {
    void launch(int points, List<Object> arguments);
  }

  B allocate(long bytes, Releases owner);

  /** Allocates a mirror that is copied to the device. */
  Mirror<B> inbound(long bytes);

  /** Allocates one that is copied back. */
  Mirror<B> outbound(long bytes);

  /** Allocates a block of that many numbers. */
  Block<B> block(int size);

  /** Allocates the rows of that many points. */
  default Products<B> products(Contraction contraction, int points) {
    throw new UnsupportedOperationException("only cuBLAS takes dot products");
  }

  Launcher launcher(Device.Code<K> code);

  /** Sends off the work that is queued. */
  void submit();

  /** Waits for the work that was sent off. */
  void await();

  /** Waits for a kernel's first launch, at which the driver may run out of memory. */
  void awaitFirstLaunch();

  /** Has the queued work finished before anything that was acquired so far is given back. */
  void finishOnRelease(Releases owner);
}
