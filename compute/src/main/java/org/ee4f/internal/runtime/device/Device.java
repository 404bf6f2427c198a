package org.ee4f.internal.runtime.device;

import java.nio.DoubleBuffer;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * An open device with memory of its own.
 *
 * @param <B> a buffer in that memory
 * @param <K> compiled kernels
 */
public interface Device<B, K> extends AutoCloseable {
  /** Larger buffers would hold many times the points that a GPU works on at once. */
  long MOST_BYTES_ON_A_GPU = 4L << 30;

  /** Kernels, and the blocks that they run in. */
  record Code<K>(K kernels, BlockShape shape) {}

  /** Returns the size of that many doubles. */
  static long bytes(int doubles) {
    return (long) Double.BYTES * doubles;
  }

  /**
   * Compiles the kernels, or finds them in the cache, copies the tables to the device, and has the
   * driver take what it needs for their stack.
   *
   * @throws OutOfDeviceMemoryException with nothing left allocated
   */
  Resident load(Schedule schedule, Precision precision, List<DD> shared, BlockLayout layout);

  /** Returns its product name and language. Devices of one kind share their best layout. */
  String kind();

  /** Returns the layouts that differ on this device. A CPU has none. */
  List<BlockLayout> layouts();

  /** Returns its name, as in its {@link OutOfDeviceMemoryException}. */
  String label();

  boolean isGpu();

  /** Returns the kernel that does a sheet's chores. It is compiled when first needed. */
  Code<K> chores();

  WorkQueue<B, K> openQueue(Releases owner);

  /** Returns a buffer that kernels only read. */
  B upload(int[] words, Releases owner);

  B upload(double[] numbers, Releases owner);

  /** Returns the bytes that no one has taken. */
  long freeBytes();

  /** Returns how many bytes a new channel should take at most, if a point needs that many. */
  long roomForBuffers(long pointBytes);

  @Override
  void close();

  /** A schedule on one device. */
  interface Resident extends AutoCloseable {
    /** Returns the device's name, as in its {@link OutOfDeviceMemoryException}. */
    String device();

    /** Returns the number that the points of a launch are a multiple of. */
    int group();

    /** Returns how many points a new channel should hold at most, given the free memory. */
    long roomForPoints();

    /**
     * Allocates the buffers for launches of up to that many points.
     *
     * @throws OutOfDeviceMemoryException with nothing left allocated
     */
    Channel open(int points);

    @Override
    void close();
  }

  /** A stream of work with its buffers, for one thread at a time. */
  interface Channel extends AutoCloseable {
    /** Returns pinned memory, with number i of point p at i · points + p. */
    DoubleBuffer inputs();

    /** Returns pinned memory that is laid out like the inputs. */
    DoubleBuffer outputs();

    /** Queues the copy to the device, the kernels and the copy back. */
    void start(int points);

    /** Waits until the outputs are there. */
    void await();

    /** Waits for the work under way, and frees the buffers. */
    @Override
    void close();
  }
}
