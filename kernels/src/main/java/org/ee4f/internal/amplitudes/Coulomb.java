package org.ee4f.internal.amplitudes;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The Coulomb singularity of two unstable bosons (Bardin, Beenakker and Denner, hep-ph/9307286).
 */
public final class Coulomb {
  private Coulomb() {}

  /**
   * Returns Im ln[(β + Δ − β̄)/(β + Δ + β̄)]/β̄, which times α is the correction at threshold. The
   * velocity β has the complex mass, and β̄ the invariant masses.
   */
  public static Real phaseOverVelocity(Complex mass2, Real s, Real first, Real second) {
    Real sum = first.plus(second).over(s);
    Real gap = first.minus(second).abs().over(s);
    Real velocity = Real.ONE.minus(sum.times(2)).plus(gap.square()).abs().sqrt();
    Complex shifted = Complex.ONE.minus(mass2.times(4).over(s)).sqrt().plus(gap);
    return Logarithms.log(shifted.minus(velocity).over(shifted.plus(velocity))).im().over(velocity);
  }
}
