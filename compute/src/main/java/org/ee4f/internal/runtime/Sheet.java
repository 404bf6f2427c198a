package org.ee4f.internal.runtime;

/**
 * A block of numbers on a back end with a queue of work on it, for one thread at a time. It starts
 * with the {@link Table}. A column is a stretch of it, named by the position of its first number.
 */
public interface Sheet extends AutoCloseable {
  /** Queues a program for the first rows of its columns. It may run on to the end of a tile. */
  interface Launch {
    void start(int rows);
  }

  /** Queues one of the {@link Chores}. */
  interface Chore {
    void start(int threads, int rows, int value);
  }

  /** Prepares a double-precision program of this back end for columns of up to that many rows. */
  Launch bind(Executable executable, int[] inputs, int[] outputs, int rows);

  /** Prepares the chore that some words describe. */
  Chore bind(int[] words);

  /** Replaces some numbers, after the work that is queued. */
  void write(int position, double[] numbers);

  /** Waits for the work that is queued, and returns some numbers. */
  double[] read(int position, int count);

  @Override
  void close();
}
