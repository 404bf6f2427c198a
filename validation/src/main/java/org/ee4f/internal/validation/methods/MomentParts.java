package org.ee4f.internal.validation.methods;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.diagrams.algebra.Moment;

/** Lists of a loop's moments, as the real and the imaginary part of each in turn. */
final class MomentParts {
  private MomentParts() {}

  /** Returns those of {@link NumericalLoop} in GeV, where μ² is the loop's own scale. */
  static double[] integrated(Denominators loop, List<Moment> moments) {
    NumericalLoop numerical = new NumericalLoop(loop.cayley(loop.scale()));
    return moments.stream()
        .flatMapToDouble(
            moment -> {
              double unit = Math.pow(loop.scale(), 2 + moment.metrics() - loop.lines().size());
              Complex value = numerical.moment(moment).finite().multiply(unit);
              return DoubleStream.of(value.getReal(), value.getImaginary());
            })
        .toArray();
  }

  /** Returns the largest difference over the largest moment. */
  static double distance(double[] found, double[] expected) {
    double largest = 0;
    double worst = 0;
    for (int i = 0; i < expected.length; i += 2) {
      largest = Math.max(largest, Math.hypot(expected[i], expected[i + 1]));
      worst = Math.max(worst, Math.hypot(expected[i] - found[i], expected[i + 1] - found[i + 1]));
    }
    return worst / largest;
  }
}
