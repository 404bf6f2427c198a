package org.ee4f.internal.physics.sampling;

import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Real;

/** The density b x^(b − 1) on (0, 1), times a grid in x^b. */
public record PowerLaw(Grid grid, Real exponent) implements Density {
  private static final double LEAST_LOGARITHM = -600;

  /** Returns the density without a grid. */
  public static Real density(Real value, Real exponent) {
    return exponent.times(power(value, exponent)).over(value);
  }

  /** Returns the value whose x^b is given, or one that is as good as 0. */
  public static Real root(Real power, Real exponent) {
    return Elementary.exp(Logarithms.log(power).over(exponent).max(Real.of(LEAST_LOGARITHM)));
  }

  private static Real power(Real value, Real exponent) {
    return Elementary.exp(Logarithms.log(value).times(exponent));
  }

  @Override
  public Draw draw(Real uniform) {
    Draw position = grid.draw(uniform);
    Real value = root(position.value(), exponent);
    return position.mapped(value, density(value, exponent));
  }

  @Override
  public Real at(Real value) {
    return grid.at(power(value, exponent)).times(density(value, exponent));
  }
}
