package org.ee4f.internal.amplitudes.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** The cpu back end under any name, which notes what it is asked to do. */
class CountingBackend implements Backend {
  final List<Precision> loads = new CopyOnWriteArrayList<>();

  /** The number of points in each run in double-double. */
  final List<Integer> wideRuns = new CopyOnWriteArrayList<>();

  boolean closed;

  private final Backend inner = Backends.open("cpu", BackendOptions.QUIET);
  private final String name;

  CountingBackend(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    loads.add(precision);
    Executable executable = inner.load(schedule, precision, shared);
    return new Executable() {
      @Override
      public void run(double[][] inputs, double[][] outputs, int from, int to) {
        if (precision == Precision.DOUBLE_DOUBLE) {
          wideRuns.add(to - from);
        }
        executable.run(inputs, outputs, from, to);
      }

      @Override
      public void close() {
        executable.close();
      }
    };
  }

  @Override
  public void close() {
    closed = true;
    inner.close();
  }
}
