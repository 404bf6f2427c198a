package org.ee4f.internal.physics.flows;

import java.util.List;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/** A histogram of the weights above the table's unit weight, in equal steps of their logarithm. */
public final class WeightSpectrum {
  private static final double STEP = 0.04;
  private static final int BINS = 512;

  private static final String WEIGHTS = "weights above the unit";
  private static final String COUNTS = "points above the unit";

  private WeightSpectrum() {}

  static void add(FlowBuilder flow, Real weight) {
    Real ratio = weight.over(Table.entry(TableLayout.UNIT_WEIGHT));
    Real bin =
        ratio
            .greaterThan(1)
            .select(Logarithms.log(ratio).over(STEP).floor().clamp(0, BINS - 1), Real.of(-1));
    flow.add(WEIGHTS, BINS, List.of(bin), weight);
    flow.add(COUNTS, BINS, List.of(bin), Real.ONE);
  }

  /**
   * Returns the least edge c for which Σ (w − c) of the weights above it is within an allowance.
   */
  public static double ceiling(Flow flow, double[] sums, double unitWeight, double allowance) {
    double[] weightsOfBins = flow.tally(WEIGHTS, sums);
    double[] countsOfBins = flow.tally(COUNTS, sums);
    double above = 0;
    double count = 0;
    int edge = BINS;
    while (edge > 0) {
      above += weightsOfBins[edge - 1];
      count += countsOfBins[edge - 1];
      if (above - count * unitWeight * StrictMath.exp(STEP * (edge - 1)) > allowance) {
        break;
      }
      edge--;
    }
    return unitWeight * StrictMath.exp(STEP * edge);
  }
}
