package org.ee4f.internal.run.job;

import org.ee4f.internal.run.integration.Progress;
import org.ee4f.internal.run.statistics.CrossSection;

/** Whoever watches a run. */
public interface RunListener {
  /** Takes a notice or a warning, from any thread. */
  void say(String message);

  /** Is called after every chunk. */
  default void show(Progress progress) {}

  /** Takes each energy's result, before its events and files are written. */
  default void integrated(CrossSection result) {}
}
