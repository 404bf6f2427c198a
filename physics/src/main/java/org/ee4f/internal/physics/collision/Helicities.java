package org.ee4f.internal.physics.collision;

import org.ee4f.internal.trace.Real;

/**
 * A number for a left-handed electron, and one for a right-handed one.
 *
 * @param left with a positron of the opposite helicity
 * @param equalLeft with one of the same helicity, which is 0 for CC11
 */
public record Helicities(Real left, Real right, Real equalLeft, Real equalRight) {
  /** Takes those of beams that annihilate. */
  public Helicities(Real left, Real right) {
    this(left, right, Real.ZERO, Real.ZERO);
  }

  /** Takes the outputs of an amplitude, whose first two contain the others. */
  static Helicities ofOutputs(Real allLeft, Real allRight, Real equalLeft, Real equalRight) {
    return new Helicities(
        allLeft.minus(equalLeft), allRight.minus(equalRight), equalLeft, equalRight);
  }

  /** Returns the sum under some weights. */
  public Real dot(Helicities weights) {
    return left.times(weights.left)
        .plus(right.times(weights.right))
        .plus(equalLeft.times(weights.equalLeft))
        .plus(equalRight.times(weights.equalRight));
  }

  /** Returns the sums over the positron's helicity. */
  public Helicities byElectron() {
    return new Helicities(left.plus(equalLeft), right.plus(equalRight));
  }

  Helicities times(Real factor) {
    return new Helicities(
        left.times(factor), right.times(factor), equalLeft.times(factor), equalRight.times(factor));
  }
}
