package org.ee4f.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** A function of the collision's energy, which tests fold by quadrature. */
@FunctionalInterface
interface LineShape {
  int NODES = 200;

  double at(double energy);

  /** Returns a spline through the results of a scan, which is constant below them. */
  static LineShape through(List<RunResult> scan, ToDoubleFunction<RunResult> value) {
    PolynomialSplineFunction spline =
        new SplineInterpolator()
            .interpolate(
                scan.stream().mapToDouble(RunResult::energy).toArray(),
                scan.stream().mapToDouble(value).toArray());
    return energy -> spline.value(Math.max(energy, scan.get(0).energy()));
  }

  /** Returns ∫ [g(x)]₊ σ(√x E) dx, for a g that is given as a function of the loss 1 − x. */
  default LineShape foldedWithPlus(DoubleUnaryOperator density) {
    // The midpoint rule in t, where the loss is t³.
    double[] nodes = IntStream.range(0, NODES).mapToDouble(i -> (i + 0.5) / NODES).toArray();
    double[] weights =
        Arrays.stream(nodes)
            .map(t -> 3 * t * t / NODES * density.applyAsDouble(t * t * t))
            .toArray();
    return energy -> {
      double sharp = at(energy);
      double sum = 0;
      for (int i = 0; i < NODES; i++) {
        double loss = nodes[i] * nodes[i] * nodes[i];
        sum += weights[i] * (at(energy * Math.sqrt(1 - loss)) - sharp);
      }
      return sum;
    };
  }

  /** Returns Γ ⊗ σ for one beam. A density of the norm 1 is δ(1 − x) + [Γ]₊. */
  default LineShape foldedWith(DoubleUnaryOperator density) {
    LineShape change = foldedWithPlus(density);
    return energy -> at(energy) + change.at(energy);
  }
}
