package org.ee4f.internal.physics.phasespace;

import org.ee4f.internal.trace.Real;

/** The squared masses of a system and of the two that it splits into. */
record TwoBody(Real whole, Real first, Real second) {
  private Real rest() {
    return whole.minus(first).minus(second);
  }

  /** Returns √λ, which is twice the mass times the momentum of either part. */
  Real rootLambda() {
    Real least = whole.times(0x1p-50);
    return first.isZero() || second.isZero()
        ? rest().max(least)
        : rest().square().minus(first.times(second).times(4)).max(least.square()).sqrt();
  }

  /** Returns the least −t of massless beams, in the form in which nothing cancels. */
  Real leastTransfer() {
    return first.times(second).times(2).over(rest().plus(rootLambda()));
  }

  /** Returns E + |p| of the first part in the rest frame of the whole. */
  Real ahead() {
    return whole.plus(first).minus(second).plus(rootLambda()).over(whole.sqrt().times(2));
  }

  TwoBody swapped() {
    return new TwoBody(whole, second, first);
  }

  /** Returns dΦ₂ over d(cos θ)/2 dφ/2π. */
  Real measure() {
    Real massless = Real.PI.times(8).reciprocal();
    return first.isZero() && second.isZero() ? massless : rootLambda().over(whole).times(massless);
  }
}
