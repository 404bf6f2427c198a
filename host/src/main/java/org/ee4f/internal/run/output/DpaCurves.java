package org.ee4f.internal.run.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.internal.run.statistics.DpaComparison.Result;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/**
 * What a comparison adds to a histogram. A curve is its bins, with a ratio as their correction.
 *
 * @param firstSlot the histogram's underflow
 */
record DpaCurves(DpaComparison comparison, int firstSlot, List<Bin> bins) {
  static Optional<DpaCurves> of(CrossSection result, int histogram) {
    int slot = result.setup().analysis().firstSlot(histogram);
    return result.comparison().map(made -> new DpaCurves(made, slot, result.bins(histogram)));
  }

  Result at(int bin, boolean isReal) {
    return comparison.at(firstSlot + 1 + bin, isReal);
  }

  /** Returns δ of an approximation. */
  List<Bin> corrections(boolean isReal) {
    return curve(isReal, Result::correction);
  }

  /** Returns Δ of an approximation. */
  List<Bin> deltas(boolean isReal) {
    return curve(isReal, Result::delta);
  }

  private List<Bin> curve(boolean isReal, Function<Result, Estimate> ratio) {
    List<Bin> curve = new ArrayList<>();
    for (Bin bin : bins) {
      Estimate value = ratio.apply(at(curve.size(), isReal));
      curve.add(new Bin(bin.low(), bin.high(), bin.born(), bin.crossSection(), value));
    }
    return curve;
  }
}
