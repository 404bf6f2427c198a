package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.engine.Rescue;
import org.ee4f.internal.amplitudes.engine.Stencil;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * Moments of one loop as the rescue gets them: reduced in double-double, and interpolated from
 * neighbours where the error estimate says that this is not enough.
 *
 * @param parts the real and imaginary part of each moment in turn
 * @param error the largest estimate of their errors
 */
@SuppressWarnings("ArrayRecordComponent")
record ReducedMoments(double[] parts, double error, boolean isInterpolated) {
  /** Constants are reduced in double-double, where {@link Real#ROUNDOFF} would be a double's. */
  private static final Real WIDE_ROUNDOFF = Real.of(0x1p-104);

  static ReducedMoments of(Denominators loop, List<Moment> moments) {
    ReducedMoments best = reduce(loop, moments, legs -> Real.of(loop.invariant(legs)));
    for (int i = 0; i < Stencil.STEPS.size() && !best.isAccurate(); i++) {
      ReducedMoments near = interpolate(loop, moments, Stencil.STEPS.get(i));
      best = near.error < best.error ? near : best;
    }
    return best;
  }

  private boolean isAccurate() {
    return error <= Rescue.ABOVE * Arrays.stream(parts).map(Math::abs).max().orElseThrow();
  }

  private static ReducedMoments interpolate(Denominators loop, List<Moment> moments, double step) {
    List<ReducedMoments> near =
        IntStream.range(0, Stencil.SIZE)
            .mapToObj(
                k -> reduce(loop, moments, legs -> loop.moved(legs, Stencil.offset(k) * step)))
            .toList();
    double[] parts = new double[2 * moments.size()];
    double truncation = 0;
    for (int i = 0; i < parts.length; i++) {
      int part = i;
      IntToDoubleFunction values = k -> near.get(k).parts[part];
      parts[i] = Stencil.value(values);
      truncation = Math.max(truncation, Stencil.truncation(values));
    }
    return new ReducedMoments(parts, truncation + Stencil.inherited(k -> near.get(k).error), true);
  }

  private static ReducedMoments reduce(
      Denominators loop, List<Moment> moments, IntFunction<Real> invariants) {
    Constants constants = new Constants();
    Reduction reduction = new Reduction(constants.model(), invariants);
    List<TensorSum> sums = new ArrayList<>();
    for (Moment moment : moments) {
      TensorSum sum = reduction.newSum();
      sum.add(loop.lines(), tensors -> tensors.add(moment, 1, Complex.ONE, Complex.ONE));
      sums.add(sum);
    }
    reduction.run();
    List<Complex> values = new ArrayList<>();
    Real magnitude = Real.ZERO;
    for (TensorSum sum : sums) {
      values.add(sum.masters().value().finite());
      magnitude = magnitude.max(sum.masters().value().magnitude());
    }
    values.add(Complex.of(magnitude.times(WIDE_ROUNDOFF)));
    double[] all = constants.parts(values);
    int count = 2 * moments.size();
    return new ReducedMoments(Arrays.copyOf(all, count), all[count], false);
  }
}
