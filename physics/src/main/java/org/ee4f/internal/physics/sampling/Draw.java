package org.ee4f.internal.physics.sampling;

import java.util.List;
import java.util.stream.Stream;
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

  /** Returns some nodes, filled up to a count with one that nothing has. */
  public static List<Real> padded(List<Real> nodes, int count) {
    return Stream.concat(nodes.stream(), Stream.generate(() -> Real.of(-1))).limit(count).toList();
  }
}
