package org.ee4f.internal.physics.analysis;

import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.ee4f.internal.physics.formula.Formula;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Guard;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * Finds the slot of a value in the histogram that has some number. Its edges are data, so other
 * ones compile nothing.
 */
record Binning(int number) {
  private static final double EVEN_WITHIN = 1e-12;

  private enum Quantity {
    START,
    SCALE,
    EDGES,
    SEARCHES,
    OFFSET
  }

  private String owner() {
    return "histogram " + number;
  }

  private Real setting(Quantity name) {
    return Real.setting(name + owner());
  }

  /** Takes how far behind the grids the table has the edges. */
  void define(Map<String, Double> values, Histogram histogram, int offset) {
    double[] edges = histogram.edges();
    for (Quantity name : Quantity.values()) {
      values.put(
          name + owner(),
          switch (name) {
            case START -> edges[0];
            case SCALE -> histogram.bins() / (edges[histogram.bins()] - edges[0]);
            case EDGES -> (double) edges.length;
            case SEARCHES -> needsSearch(histogram) ? 1.0 : 0;
            case OFFSET -> (double) offset;
          });
    }
    if (histogram.observable() instanceof Observable.Written written) {
      Formula.define(values, written.formula(), owner());
    }
  }

  /** Returns the slot from 0 of an event, given the next value from Java. For NaN it is none. */
  Real slot(Observable observable, DressedEvent event, Iterator<Real> fromJava) {
    if (observable instanceof Observable.OfPaper paper) {
      return slot(paper.kind().of(event.inOrder(paper.places())));
    }
    return slot(
        observable instanceof Observable.Written written
            ? Formula.number(written.formula(), event.momenta(), owner())
            : fromJava.next());
  }

  private Real slot(Real value) {
    Real scaled = value.minus(setting(Quantity.START)).times(setting(Quantity.SCALE));
    Real even = scaled.floor().plus(1).clamp(Real.ZERO, setting(Quantity.EDGES));
    Mask isNumber = value.lessThan(1).or(value.greaterThan(0));
    Mask searches = setting(Quantity.SEARCHES).greaterThan(0).and(isNumber);
    return searches.select(
        Guard.where(searches, () -> edgesUpTo(value)), isNumber.select(even, Real.of(-1)));
  }

  /** A user's value may well lie on an edge, as a count does, so it is never rounded. */
  private static boolean needsSearch(Histogram histogram) {
    double[] edges = histogram.edges();
    int bins = histogram.bins();
    double[] even = Histogram.evenEdges(bins, edges[0], edges[bins]);
    return !(histogram.observable() instanceof Observable.OfPaper)
        || IntStream.range(0, bins)
            .anyMatch(i -> Math.abs(edges[i] - even[i]) > EVEN_WITHIN * (edges[bins] - edges[0]));
  }

  private Real edgesUpTo(Real value) {
    Real length = setting(Quantity.EDGES);
    Real count = Real.ZERO;
    for (int step = Integer.highestOneBit(Histogram.MAX_BINS); step > 0; step /= 2) {
      Real edge =
          Table.inStretch(
              Real.setting(TableLayout.END).plus(setting(Quantity.OFFSET)),
              length,
              count.plus(step - 1));
      count = value.lessThan(edge).select(count, count.plus(step));
    }
    return count.min(length);
  }
}
