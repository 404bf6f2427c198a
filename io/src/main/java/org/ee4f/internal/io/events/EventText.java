package org.ee4f.internal.io.events;

import java.util.List;

/** Writes events into one gzip member. An instance is for one thread. */
public interface EventText {
  /** Cross sections and weights in files are in pb. */
  double FEMTOBARN_PER_PICOBARN = 1000;

  /** The name of the weight with the finite part of the loop. */
  String LOOP_WEIGHT = "loop";

  /** Opens a group. Its real events follow, then its counter-events, then {@link #endGroup}. */
  void beginGroup(int real, int counter);

  /** Closes a group. */
  void endGroup();

  /**
   * Writes an event, whose lines are the two beams, any resonances, and then the rest.
   *
   * @param named a weight for each of the names that the writer was made with
   */
  void event(List<EventLine> lines, double weight, double... named);

  /** Returns the gzip member. Nothing may be written after this. */
  byte[] finish();
}
