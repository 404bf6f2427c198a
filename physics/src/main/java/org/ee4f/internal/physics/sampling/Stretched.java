package org.ee4f.internal.physics.sampling;

import org.ee4f.internal.trace.Real;

/** A density on (0, 1), moved to the range from {@code low} to {@code high}. */
public record Stretched(Shaped unit, Real low, Real high) implements Shaped {
  private Real inverseLength() {
    return high.minus(low).reciprocal();
  }

  private Real share(Real value) {
    return value.minus(low).times(inverseLength());
  }

  @Override
  public Draw draw(Real uniform) {
    Draw share = unit.draw(uniform);
    return share.mapped(low.plus(share.value().times(high.minus(low))), inverseLength());
  }

  @Override
  public Real at(Real value) {
    return unit.at(share(value)).times(inverseLength());
  }

  @Override
  public Real outline(Real value) {
    return unit.outline(share(value)).times(inverseLength());
  }
}
