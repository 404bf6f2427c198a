package org.ee4f.internal.runtime.device;

import java.util.function.Consumer;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The buffer that a sheet's programs take in turns. It keeps nothing between launches, so it can be
 * replaced at any time: a smaller one only cuts the rows into more slices.
 */
final class SheetWorkspace<T> implements Crowding.Tenant {

  /** Queues a program for some rows from a first one; both are whole groups. */
  interface Slice<T> {
    void start(T workspace, int first, int rows);
  }

  private record Held<T>(T buffer, long bytes, Releases releases) {}

  private final WorkQueue<T, ?> queue;
  private final Consumer<String> messages;
  private @Nullable Held<T> held;

  /** The bytes that the next buffer should have. */
  private long wanted;

  /** The bytes for one group of the largest program. */
  private long least;

  private long largestPoint = 1;

  /** Takes the device's label, and the owner that will give the buffer back. */
  SheetWorkspace(String device, WorkQueue<T, ?> queue, Consumer<String> messages, Releases owner) {
    this.queue = queue;
    this.messages = messages;
    Crowding.moveIn(this, device);
    owner.add(this::close);
  }

  /** Returns the points of one launch for columns of that many rows, as far as memory allows. */
  static int pointsOfALaunch(Device.Resident resident, int rows) {
    int group = resident.group();
    if (Chores.TILE % group != 0) {
      throw new IllegalStateException(
          "a run cannot use blocks of " + group + " points: choose another device or back end");
    }
    return (int) Math.max(group, Math.min(rows, resident.roomForPoints()) / group * group);
  }

  /**
   * Returns a launch that takes the rows in slices of at most that many points.
   *
   * @param pointBytes what the program needs of this buffer for each point
   * @throws OutOfDeviceMemoryException if not even one group fits
   */
  Sheet.Launch inSlices(int group, int points, long pointBytes, Slice<T> slice) {
    want(group, points, pointBytes);
    use(workspace -> {});
    return rows ->
        use(
            workspace -> {
              long fitting = pointBytes == 0 ? points : workspace.bytes() / pointBytes;
              int most = (int) Math.min(points, fitting / group * group);
              for (int first = 0; first < rows; first += most) {
                int padded = (rows - first + group - 1) / group * group;
                slice.start(workspace.buffer(), first, Math.min(most, padded));
              }
            });
  }

  private synchronized void want(int group, int points, long pointBytes) {
    largestPoint = Math.max(largestPoint, pointBytes);
    least = Math.max(least, group * pointBytes);
    if (points * pointBytes > wanted) {
      wanted = points * pointBytes;
      free();
    }
  }

  /** Only the allocation is repeated, since a launch may overwrite its inputs. */
  private void use(Consumer<Held<T>> work) {
    boolean done = false;
    while (!done) {
      Held<T> workspace = Crowding.makingRoom(this::hold);
      synchronized (this) {
        done = workspace.equals(held);
        if (done) {
          work.accept(workspace);
        }
      }
    }
  }

  private synchronized Held<T> hold() {
    long planned = wanted;
    while (held == null) {
      try {
        held = Releases.owner(this::allocate);
      } catch (OutOfDeviceMemoryException shortage) {
        if (!halve()) {
          throw shortage;
        }
      }
    }
    if (wanted < planned) {
      messages.accept(Crowding.notice(wanted / largestPoint));
    }
    return held;
  }

  private Held<T> allocate(Releases owner) {
    T buffer = queue.allocate(wanted, owner);
    queue.finishOnRelease(owner);
    return new Held<>(buffer, wanted, owner);
  }

  private boolean halve() {
    long before = wanted;
    wanted = Math.max(least, wanted / 2);
    return wanted < before;
  }

  @Override
  public synchronized boolean vacate() {
    boolean freed = free();
    if (freed && halve()) {
      messages.accept(Crowding.notice(wanted / largestPoint));
    }
    return freed;
  }

  private boolean free() {
    Held<T> old = held;
    held = null;
    if (old != null) {
      old.releases().close();
    }
    return old != null;
  }

  private synchronized void close() {
    Crowding.moveOut(this);
    free();
  }
}
