package org.ee4f.internal.run.work;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ee4f.internal.run.setup.EnergySetup;

/** Gets work done, on threads or on other machines. */
public interface WorkRunner {
  /** Returns when all are done. The receiver gets them in their order, on the caller's thread. */
  <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver);

  /** Returns whether it has a unit's result already, so that the unit needs no grids. */
  default boolean knows(WorkUnit.Key key) {
    return false;
  }
}
