package org.ee4f.internal.physics.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Guard;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * Finds the slot of a value. The edges are data, so other ones compile nothing.
 *
 * @param number of the histogram, which names its settings
 * @param position of its edges in the table
 */
record Binning(Histogram histogram, int number, int position) {
  private static final double EVEN_WITHIN = 1e-12;

  private Real setting(String name, double value) {
    return Real.setting(name + " of histogram " + number, value);
  }

  /** Returns the slot from 0, which for NaN is none. */
  Real slot(Real value) {
    double[] edges = histogram.edges();
    int bins = histogram.bins();
    Real scaled =
        value
            .minus(setting("start", edges[0]))
            .times(setting("scale", bins / (edges[bins] - edges[0])));
    Real even = scaled.floor().plus(1).clamp(Real.ZERO, setting("edges", edges.length));
    Mask isNumber = value.lessThan(1).or(value.greaterThan(0));
    Mask searches = setting("search", needsSearch() ? 1 : 0).greaterThan(0).and(isNumber);
    Real found = Guard.where(searches, () -> List.of(edgesUpTo(value))).get(0);
    return searches.select(found, isNumber.select(even, Real.of(-1)));
  }

  /** A user's value may well lie on an edge, as a count does, so it is never rounded. */
  private boolean needsSearch() {
    double[] edges = histogram.edges();
    int bins = histogram.bins();
    double[] even = Histogram.evenEdges(bins, edges[0], edges[bins]);
    return !(histogram.observable() instanceof Observable.Traced)
        || IntStream.range(0, bins)
            .anyMatch(i -> Math.abs(edges[i] - even[i]) > EVEN_WITHIN * (edges[bins] - edges[0]));
  }

  private Real edgesUpTo(Real value) {
    Real length = setting("edges", histogram.edges().length);
    Real count = Real.ZERO;
    for (int step = Integer.highestOneBit(Histogram.MAX_BINS); step > 0; step /= 2) {
      Real edge = Table.inStretch(setting("position", position), length, count.plus(step - 1));
      count = value.lessThan(edge).select(count, count.plus(step));
    }
    return count.min(length);
  }
}
