package org.ee4f.internal.run.job;

import org.ee4f.internal.run.work.WorkRunner;

/** The threads or machines that do the units of one run. */
public interface Workforce extends WorkRunner {
  /**
   * Returns the back end that is used, which is never {@code auto}.
   *
   * @throws IllegalStateException if the one that was asked for cannot be used
   */
  String backend();
}
