package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;

/**
 * Boxes without infrared poles. Line 0 is massless, and at least one line has a width.
 *
 * <p>The integral over a half-line is that of Denner, Nierste and Scharf, Nucl. Phys. B367 (1991)
 * 637. For complex masses see Denner and Dittmaier, arXiv:1005.2076.
 */
final class FiniteBoxes {
  private FiniteBoxes() {}

  /**
   * Line 1 is massless too. With l = Y₀₃ + Y₀₂ x, k = Y₁₃ + Y₁₂ x and q = m₃² + Y₂₃ x + m₂² x²,
   *
   * <pre>D₀ = ∫₀^∞ dx (ln Y₀₁ + ln q − ln l − ln k)/(Y₀₁ q − l k).</pre>
   */
  static Laurent twoMasslessLines(ScalarLoop loop) {
    Complex y01 = loop.cayley(0, 1);
    Complex l0 = loop.cayley(0, 3);
    Complex l1 = loop.cayley(0, 2);
    Complex k0 = loop.cayley(1, 3);
    Complex k1 = loop.cayley(1, 2);
    Roots roots =
        Roots.of(
            SizedSum.of(y01.times(loop.mass2(2))).minus(l1.times(k1)),
            SizedSum.of(y01.times(loop.cayley(2, 3))).minus(l0.times(k1)).minus(l1.times(k0)),
            SizedSum.of(y01.times(loop.mass2(3))).minus(l0.times(k0)));
    LogSum numerator =
        LogSum.quadratic(loop, 3, 2)
            .plus(loop.loggedCayley(0, 1).log())
            .minus(LogSum.linear(loop.loggedCayley(0, 3), loop.loggedCayley(0, 2)))
            .minus(LogSum.linear(loop.loggedCayley(1, 3), loop.loggedCayley(1, 2)));
    return Laurent.of(roots.integrate(numerator::primitive));
  }

  /** The other three lines are massive, and line 1 has a width. */
  static Laurent threeMasses(ScalarLoop loop) {
    return Laurent.of(
        ThreeMasses.integral(
            loop, 1, loop.loggedCayley(0, 1), loop.loggedCayley(0, 2), loop.loggedCayley(0, 3)));
  }
}
