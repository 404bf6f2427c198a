package org.ee4f.internal.physics.sampling;

import java.util.List;
import org.ee4f.internal.trace.Real;

/**
 * A drawn value.
 *
 * @param density with which it was drawn, within the channel that it came from
 * @param nodes the nodes of grids and choices that are to learn from the point's weight
 */
public record Draw(Real value, Real density, List<Real> nodes) {
  /** Returns a function of the value, given the derivative of the value by it. */
  public Draw mapped(Real image, Real slope) {
    return new Draw(image, density.times(slope), nodes);
  }
}
