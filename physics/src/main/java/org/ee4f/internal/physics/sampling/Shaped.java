package org.ee4f.internal.physics.sampling;

import org.ee4f.internal.trace.Real;

/** A density that has an outline: a rough and cheap form of it, which does not adapt. */
public interface Shaped extends Density {
  /** Returns the outline at a value. It is positive and continuous, and need not integrate to 1. */
  Real outline(Real value);
}
