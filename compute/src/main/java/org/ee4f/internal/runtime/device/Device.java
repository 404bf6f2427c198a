package org.ee4f.internal.runtime.device;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** An open device with memory of its own. */
public interface Device extends AutoCloseable {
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

  /**
   * Opens a sheet with a stream of its own. It finds an executable's part on this device with
   * {@code residents}, and tells {@code messages} when its batches shrink.
   *
   * @throws OutOfDeviceMemoryException with nothing left allocated
   */
  Sheet openSheet(int numbers, Function<Executable, Resident> residents, Consumer<String> messages);

  /** Returns how many numbers a new sheet should hold at most, given the free memory. */
  int sheetSize();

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
