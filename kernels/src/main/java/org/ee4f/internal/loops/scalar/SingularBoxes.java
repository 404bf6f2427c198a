package org.ee4f.internal.loops.scalar;

import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.loops.functions.SizedSum;
import org.ee4f.internal.trace.Complex;

/**
 * Boxes with Y₀₁ = 0 between massless lines 0 and 1, at μ² = {@link ScalarLoop#UNIT}. Λ is {@link
 * Dilogarithm#shifted}.
 *
 * <p>The numbers of the boxes are those of Ellis and Zanderighi, arXiv:0712.1851; the massless ones
 * are due to Bern, Dixon and Kosower, hep-ph/9306240. As in OneLOop (van Hameren, arXiv:1007.4716),
 * they hold for complex masses because each ratio keeps its sheet.
 */
final class SingularBoxes {
  private static final Complex ZETA_2 = Complex.of(Dilogarithm.ZETA_2);

  private SingularBoxes() {}

  /**
   * Boxes 10 and 13: no other Y vanishes. With l = Y₀₃ + Y₀₂ x, k = Y₁₃ + Y₁₂ x and q = m₃² + Y₂₃ x
   * + m₂² x²,
   *
   * <pre>
   * D₀ = −∫₀^∞ dx (1/ε + ln q − 2 ln l)/(l k) + 2 [Λ(Y₀₃/Y₁₃) − Λ(Y₀₂/Y₁₂)]/(Y₁₂ Y₀₃ − Y₁₃ Y₀₂).
   * </pre>
   */
  static Laurent collinear(ScalarLoop loop) {
    Logged l0 = loop.loggedCayley(0, 3);
    Logged l1 = loop.loggedCayley(0, 2);
    Logged k0 = loop.loggedCayley(1, 3);
    Determinant determinant =
        Determinant.of(loop.loggedCayley(1, 2), l0.value(), k0.value().times(l1.value()));
    Logged k1 = determinant.moved();
    Logged rootOfL = l0.over(l1);
    Logged rootOfK = k0.over(k1);
    LogSum logOfQ = LogSum.quadratic(loop, 3, 2).plus(l0.log().times(-2));
    SizedSum dilogs =
        Dilogarithm.shifted(rootOfK, l1.over(l0))
            .plus(ZETA_2)
            .plus(Dilogarithm.shifted(l0.over(k0)))
            .minus(Dilogarithm.shifted(l1.over(k1)));
    SizedSum finite =
        logOfQ.primitive(rootOfL).minus(logOfQ.primitive(rootOfK)).plus(dilogs.times(2));
    return determinant.divide(Laurent.of(finite, rootOfK.log().minus(rootOfL.log()), Complex.ZERO));
  }

  /** Box 3: all lines are massless, and the opposite leg is light-like too: Y₂₃ = 0. */
  static Laurent oppositeLegs(ScalarLoop loop) {
    Logged t = loop.loggedCayley(0, 3);
    Logged a = loop.loggedCayley(0, 2);
    Logged b = loop.loggedCayley(1, 3);
    Determinant determinant =
        Determinant.of(loop.loggedCayley(1, 2), t.value(), a.value().times(b.value()));
    Logged s = determinant.moved();
    SizedSum dilogs =
        Dilogarithm.shifted(a.over(s), b.over(t))
            .minus(ratios(t, a, b))
            .minus(ratios(s, a, b))
            .minus(ZETA_2.times(3));
    SizedSum finite =
        dilogs
            .times(2)
            .plus(s.log().times(t.log()).times(2))
            .minus(a.log().square())
            .minus(b.log().square());
    Complex pole = a.log().plus(b.log()).minus(s.log()).minus(t.log()).times(2);
    return determinant.divide(Laurent.of(finite, pole, Complex.ZERO));
  }

  /** Boxes 4 and 8: lines 0, 1 and 2 are massless, and Y₀₂ = 0 too, so that line 0 can be soft. */
  static Laurent soft(ScalarLoop loop) {
    Logged s = loop.loggedCayley(1, 2);
    Logged t = loop.loggedCayley(0, 3);
    Logged a = loop.loggedCayley(1, 3);
    Logged b = loop.loggedCayley(2, 3);
    Complex logs = a.log().plus(b.log()).minus(s.log());
    SizedSum finite =
        ratios(t, a, b)
            .times(-2)
            .plus(s.log().times(t.log()).times(2))
            .minus(a.log().square())
            .minus(b.log().square());
    if (loop.isMassless(3)) {
      finite = finite.plus(logs.square().times(0.5)).minus(ZETA_2.times(5));
    } else {
      Logged mass2 = loop.loggedMass2(3);
      finite =
          finite
              .minus(Dilogarithm.shifted(a.over(mass2), b.over(s)))
              .plus(SizedSum.of(logs).minus(mass2.log().times(0.5)).times(mass2.log()))
              .minus(ZETA_2.times(7));
    }
    return Laurent.of(finite, logs.minus(t.log().times(2)), Complex.ONE)
        .times(s.value().times(t.value()).reciprocal());
  }

  /** Box 2: all lines are massless, and only one leg is not light-like: Y₀₂ = Y₁₃ = 0. */
  static Laurent threeLegs(ScalarLoop loop) {
    Logged s = loop.loggedCayley(1, 2);
    Logged t = loop.loggedCayley(0, 3);
    Logged b = loop.loggedCayley(2, 3);
    SizedSum finite =
        Dilogarithm.shifted(b.over(s))
            .plus(Dilogarithm.shifted(b.over(t)))
            .minus(s.log().times(t.log()))
            .plus(ZETA_2.times(4))
            .times(-2)
            .minus(b.log().square());
    Complex pole = b.log().minus(s.log()).minus(t.log()).times(2);
    return Laurent.of(finite, pole, Complex.of(2)).times(s.value().times(t.value()).reciprocal());
  }

  /** Returns Λ(a/t) + Λ(b/t). */
  private static SizedSum ratios(Logged t, Logged a, Logged b) {
    return Dilogarithm.shifted(a.over(t)).plus(Dilogarithm.shifted(b.over(t)));
  }
}
