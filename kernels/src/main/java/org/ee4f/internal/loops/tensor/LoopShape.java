package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.diagrams.algebra.Moment;

/**
 * Which moments a {@link Step} deals with.
 *
 * @param rank the most Feynman parameters in a moment without a metric tensor
 * @param metricRank the most beside a metric tensor, or −1 if there is none
 */
record LoopShape(int lines, int rank, int metricRank) {
  /** Returns the least shape that holds the coefficients and is closed under the rules. */
  static LoopShape of(int lines, Coefficients coefficients) {
    int metricRank = coefficients.longest(1);
    int needed = metricRank < 0 ? -1 : metricRank + (lines > 4 ? 2 : 1);
    int rank = Math.max(coefficients.longest(0), needed);
    return new LoopShape(lines, rank, Math.max(metricRank, Math.max(rank - 2, -1)));
  }

  String name() {
    return "reduce" + lines + "_" + rank + "_" + (metricRank + 1);
  }

  List<Moment> moments() {
    List<Moment> moments = new ArrayList<>();
    for (int length = 0; length <= rank; length++) {
      moments.addAll(Coefficients.ofLength(lines, length));
    }
    for (int length = 0; length <= metricRank; length++) {
      Coefficients.ofLength(lines, length).forEach(moment -> moments.add(moment.withMetrics(1)));
    }
    return moments;
  }

  /** Returns the moments of a pinch that the step adds to. */
  List<Moment> pinchMoments(int line) {
    return moments().stream().filter(x -> !x.lines().contains(line) && reachesPinch(x)).toList();
  }

  /** A pinch has a lower rank, but for scalars and for the metric terms of a pentagon's boxes. */
  private boolean reachesPinch(Moment moment) {
    int length = moment.lines().size();
    if (moment.metrics() > 0) {
      return lines == 5 || (lines == 6 && length < metricRank);
    }
    return lines == 2 ? length <= metricRank : length < rank || (length == 0 && lines > 4);
  }
}
