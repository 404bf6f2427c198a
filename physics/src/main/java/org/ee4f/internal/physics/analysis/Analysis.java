package org.ee4f.internal.physics.analysis;

import java.util.List;
import java.util.function.Predicate;

/**
 * What is done with each event. Sums are kept in slots: slot 0 is the total, and those of the
 * histograms follow in order.
 *
 * @param userCuts further conditions in Java, on the {@linkplain DressedEvent#components numbers}
 *     of an event
 */
public record Analysis(Cuts cuts, List<Predicate<double[]>> userCuts, List<Histogram> histograms) {
  /** Returns the first slot of a histogram. */
  public int firstSlot(int histogram) {
    return 1 + histograms.stream().limit(histogram).mapToInt(Histogram::slots).sum();
  }

  /** Returns the number of slots. */
  public int slots() {
    return firstSlot(histograms.size());
  }
}
