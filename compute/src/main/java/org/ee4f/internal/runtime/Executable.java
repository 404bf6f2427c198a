package org.ee4f.internal.runtime;

/** A program on a back end. Several threads may run it at once. */
public interface Executable extends AutoCloseable {
  /**
   * Computes the points from {@code from} up to, but without, {@code to}. Both arrays are indexed
   * [number][point]. A point's results do not depend on the other points of its batch.
   */
  void run(double[][] inputs, double[][] outputs, int from, int to);

  /** Frees the workspaces. No run may be under way. */
  @Override
  default void close() {}

  /** Returns what a {@link Sheet} runs, which serves one thread. */
  default Executable onOneThread() {
    return this;
  }
}
