package org.ee4f.internal.physics.random;

import java.util.List;
import java.util.function.LongSupplier;
import org.ee4f.internal.trace.Real;

/** A way to turn numbers into points. What tells one chunk from another is at the table's start. */
public interface PointSequence {
  /** The places that the keys of a chunk may take in the table. */
  int KEYS = 24;

  /** Returns the {@link UnitPoint#DIMENSION} coordinates of the point with a number. */
  List<Real> coordinates(Real number);

  /** Returns the keys of a chunk of that many points, made from random bits of its own. */
  double[] keys(LongSupplier random, int points);
}
