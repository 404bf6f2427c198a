package org.ee4f.internal.loops.scalar;

import java.util.List;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * The factors of m_i² + Y_ij x + m_j² x² − i0 = m_i² (1 + larger·x)(1 + smaller·x), for two massive
 * lines. The logarithms lie on the sides of the cut that −i0 prescribes.
 *
 * @param root m_i² (larger − smaller), a square root of the Källén function
 * @param error what rounding does to the logarithms near a threshold, in units of the roundoff
 */
record Factors(Logged larger, Logged smaller, Complex root, Real error) {
  static Factors of(ScalarLoop loop, int i, int j) {
    Logged product = loop.loggedMass2(j).over(loop.loggedMass2(i));
    List<Complex> values =
        Routine.callComplex(
            "factors",
            x -> values(x.get(0), x.get(1), x.get(2).re()),
            List.of(loop.mass2(i), loop.mass2(j), Complex.of(loop.invariant(i, j))));
    // Above a real threshold both are negative: the larger lies below the cut, the smaller above.
    Logged larger = Logged.of(values.get(0));
    return new Factors(larger, product.over(larger), values.get(1), values.get(2).re());
  }

  private static List<Complex> values(Complex first, Complex second, Real invariant) {
    Complex sum = first.plus(second);
    Complex cayley = sum.minus(invariant);
    Complex gap = first.minus(second).square();
    Complex kallen = gap.minus(sum.plus(cayley).times(invariant));
    Complex root = Roots.alignedWith(cayley, kallen.sqrt());
    Real size = gap.norm1().plus(sum.norm1().times(invariant.abs())).max(Real.of(1e-100));
    Real error = size.over(kallen.norm1().plus(size.times(Real.ROUNDOFF))).sqrt();
    return List.of(cayley.plus(root).over(first).times(0.5), root, Complex.of(error));
  }
}
