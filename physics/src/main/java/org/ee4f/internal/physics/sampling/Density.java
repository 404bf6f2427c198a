package org.ee4f.internal.physics.sampling;

import org.ee4f.internal.trace.Real;

/** A probability density of one variable, which can be drawn from. */
public interface Density {
  /** Turns a uniform number into a value with this density. */
  Draw draw(Real uniform);

  /** Returns the density at a value. */
  Real at(Real value);
}
