package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The moments of a bubble at a complex k², continued down from k² + i0 onto the unphysical sheet.
 *
 * <p>They are integrated by the tanh-sinh rule. With Δ = x₀ m₀² + x₁ m₁² − x₀ x₁ k², the path bends
 * so that Im Δ &lt; 0 wherever Re Δ = 0, and the logarithm has its cut on the positive imaginary
 * axis. Within a few widths of a threshold the path cannot do that, and the result is not reliable.
 */
public final class ContinuedBubble {
  private static final double STEP = 1.0 / 48;
  private static final int NODES_A_SIDE = 152;

  /** The moments of 1, x₁ and x₁², and the one with a metric tensor. */
  private record Sums(Complex scalar, Complex linear, Complex quadratic, Complex metric) {
    static Sums read(Cursor numbers) {
      return new Sums(numbers.complex(), numbers.complex(), numbers.complex(), numbers.complex());
    }

    List<Complex> parts() {
      return List.of(scalar, linear, quadratic, metric);
    }
  }

  private final Sums integrals;

  private final List<Complex> cayley;

  public ContinuedBubble(Complex mass0, Complex mass1, Complex k2, Real scale2) {
    cayley = List.of(mass0.times(2), mass0.plus(mass1).minus(k2), mass1.times(2));
    Sums sums = new Sums(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);
    for (int node = -NODES_A_SIDE; node <= NODES_A_SIDE; node++) {
      double small = 1 / (1 + StrictMath.exp(Math.PI * StrictMath.sinh(Math.abs(node) * STEP)));
      double weight = STEP * Math.PI * StrictMath.cosh(node * STEP) * small * (1 - small);
      Real t = node < 0 ? Real.of(small) : Real.ONE.minus(small);
      List<Complex> arguments = new ArrayList<>(sums.parts());
      arguments.addAll(
          List.of(mass0, mass1, k2, Complex.of(scale2), Complex.of(t), Complex.of(weight)));
      sums =
          Sums.read(
              Cursor.ofComplex(
                  Routine.callComplex(
                      "continuedBubble", x -> addNode(Cursor.ofComplex(x)).parts(), arguments)));
    }
    integrals = sums;
  }

  private static Sums addNode(Cursor arguments) {
    Sums sums = Sums.read(arguments);
    Complex mass0 = arguments.complex();
    Complex mass1 = arguments.complex();
    Complex k2 = arguments.complex();
    Real scale2 = arguments.realPart();
    Real t = arguments.realPart();
    Real weight = arguments.realPart();
    Real size = k2.abs().plus(mass0.abs()).plus(mass1.abs());
    // x₁ = t − i t (1 − t) Δ′(t)/size.
    Real slope = mass1.re().minus(mass0.re()).plus(k2.re().times(t.times(2).minus(1))).over(size);
    Real bump = t.times(Real.ONE.minus(t));
    Complex x = new Complex(t, bump.times(slope).negate());
    Real bend =
        Real.ONE.minus(t.times(2)).times(slope).plus(bump.times(k2.re().times(2).over(size)));
    Complex dx = new Complex(Real.ONE, bend.negate()).times(weight);
    Complex rest = Complex.ONE.minus(x);
    Complex delta = rest.times(mass0).plus(x.times(mass1)).minus(x.times(rest).times(k2));
    Complex log =
        Logarithms.log(delta.timesI().over(scale2)).minus(Complex.I.times(Real.PI.over(2)));
    Complex term = log.times(dx).negate();
    return new Sums(
        sums.scalar.plus(term),
        sums.linear.plusProduct(term, x),
        sums.quadratic.plusProduct(term, x.square()),
        sums.metric.plusProduct(term.plus(dx), delta.over(2)));
  }

  /** Returns a moment without its UV pole. */
  public Complex finite(Moment moment) {
    if (moment.metrics() > 0) {
      return integrals.metric;
    }
    if (!moment.lines().contains(0)) {
      return integrals.parts().get(moment.lines().size());
    }
    return finite(moment.without(0)).minus(finite(moment.without(0).with(1)));
  }

  /** Returns the coefficient of 1/ε_UV in a moment. */
  public Complex pole(Moment moment) {
    return PassarinoVeltman.ultravioletPole(moment, 2, cayley::get);
  }
}
