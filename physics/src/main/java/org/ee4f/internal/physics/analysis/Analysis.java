package org.ee4f.internal.physics.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ee4f.internal.physics.formula.Formula;

/**
 * What is done with each event. Sums are kept in slots: slot 0 is the total, and those of the
 * histograms follow in order.
 *
 * @param userCuts further conditions in Java, on the {@linkplain DressedEvent#ANY numbers} of an
 *     event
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

  /** Returns what the table holds behind the grids. */
  public double[] edges() {
    return histograms.stream().flatMapToDouble(x -> Arrays.stream(x.edges())).toArray();
  }

  /** Gives the settings of its formulas and bins their values. */
  public void define(Map<String, Double> values) {
    for (int i = 0; i < cuts.required().size(); i++) {
      Formula.define(values, cuts.required().get(i), AnalysisTasks.ownerOfCut(i));
    }
    int offset = 0;
    for (int i = 0; i < histograms.size(); i++) {
      new Binning(i).define(values, histograms.get(i), offset);
      offset += histograms.get(i).edges().length;
    }
  }
}
