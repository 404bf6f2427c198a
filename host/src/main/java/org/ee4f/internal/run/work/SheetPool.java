package org.ee4f.internal.run.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.trace.Flow;

/** Lends flows on sheets to threads, and keeps the latest for the next chunk. */
final class SheetPool {
  /** Idle sheets may have this many numbers, and those of two usual sheets for each thread. */
  private static final long SPARE_NUMBERS = 1 << 22;

  /**
   * The parts of a flow's table.
   *
   * @param keys replace the start of the grids
   * @param grids are not copied again while they are the same array
   * @param behind the edges of the bins and any spectrum, which are the same for all flows
   */
  record Tables(double[] keys, double[] grids, double[] behind) {}

  /** A flow on a sheet, and the table that it holds. */
  private static final class Lease {
    private final Flow flow;
    private final FlowRun run;
    private double[] table = {};

    Lease(Flow flow, FlowRun run) {
      this.flow = flow;
      this.run = run;
    }
  }

  private final Loader loader;
  private final OptionalInt batchSize;
  private final Semaphore turns;
  private final long mostIdle;
  private final Deque<Lease> idle = new ArrayDeque<>();
  private long idleNumbers;

  SheetPool(Loader loader, RunHardware hardware) {
    this.loader = loader;
    Backend backend = loader.backend();
    batchSize = hardware.batchSize();
    // A device gains nothing from more sheets than it has feeders.
    int feeders = backend.feeders();
    turns = new Semaphore(feeders > 1 ? feeders : Integer.MAX_VALUE);
    mostIdle =
        SPARE_NUMBERS + (feeders > 1 ? feeders : 2L * hardware.threads()) * backend.sheetSize();
  }

  /**
   * Returns the result of some work on a flow.
   *
   * @param points about how many the work asks for at once
   */
  @SuppressWarnings("ReferenceEquality") // Comparing the numbers would cost more than copying them.
  <R> R use(Flow flow, Tables tables, int points, Function<FlowRun, R> work) {
    double[] table = tables.grids;
    turns.acquireUninterruptibly();
    try {
      Lease lease =
          take(flow, points)
              .orElseGet(
                  () ->
                      new Lease(
                          flow,
                          FlowRun.open(
                              flow,
                              loader,
                              table.length + tables.behind.length,
                              points,
                              batchSize)));
      R result =
          Releases.owner(
              ifFailed -> {
                ifFailed.add(lease.run::close);
                if (lease.table.length == 0 && tables.behind.length > 0) {
                  lease.run.setTable(table.length, tables.behind);
                }
                if (lease.table != table) {
                  lease.run.setTable(table);
                  lease.table = table;
                }
                lease.run.setTable(tables.keys);
                return work.apply(lease.run);
              });
      giveBack(lease);
      return result;
    } finally {
      turns.release();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A flow is traced once.
  private synchronized Optional<Lease> take(Flow flow, int points) {
    Optional<Lease> found =
        idle.stream().filter(x -> x.flow == flow && x.run.suits(points)).findFirst();
    found.ifPresent(this::remove);
    return found;
  }

  private synchronized void giveBack(Lease lease) {
    idle.addFirst(lease);
    idleNumbers += lease.run.size();
    while (idleNumbers > mostIdle && idle.size() > 1) {
      remove(idle.getLast()).close();
    }
  }

  private FlowRun remove(Lease lease) {
    idle.remove(lease);
    idleNumbers -= lease.run.size();
    return lease.run;
  }

  /** Closes all sheets. None may be lent. */
  synchronized void clear() {
    while (!idle.isEmpty()) {
      remove(idle.getLast()).close();
    }
  }
}
