package org.ee4f.internal.physics.sampling;

import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Real;

/**
 * A density on (0, 1) with a pole a gap beyond each end. Its grid is in y = ln[(x + low)/(1 − x +
 * high)], so it resolves every decade towards either pole.
 */
public record TwoPoles(Grid grid, Real lowGap, Real highGap) implements Shaped {
  private static final double BELOW_ONE = 1 - 0x1p-50;
  private static final double LN_2 = 0.693;

  /** Returns e^y at x, in units of its value at 0. */
  private Real growth(Real x) {
    return x.plus(lowGap).times(highGap.plus(1)).over(toHighPole(x).times(lowGap));
  }

  private Real toHighPole(Real x) {
    return Real.ONE.minus(x).plus(highGap);
  }

  private Real range() {
    return Logarithms.log(growth(Real.ONE));
  }

  /** Returns dy/dx over a range of y. */
  private Real slope(Real x, Real range) {
    return lowGap.plus(highGap).plus(1).over(x.plus(lowGap).times(toHighPole(x)).times(range));
  }

  @Override
  public Draw draw(Real uniform) {
    Draw position = grid.draw(uniform);
    Real growth = Elementary.exp(position.value().times(range()));
    Real scaledGap = lowGap.times(highGap.plus(1));
    Real x =
        scaledGap
            .times(growth.minus(1))
            .over(lowGap.times(growth).plus(highGap.plus(1)))
            .min(Real.of(BELOW_ONE));
    return position.mapped(x, slope(x, range()));
  }

  @Override
  public Real at(Real value) {
    Real x = value.clamp(0, 1);
    return grid.at(Logarithms.log(growth(x)).times(range().reciprocal())).times(slope(x, range()));
  }

  /** The logarithm of the range is taken as linear between the powers of 2. */
  @Override
  public Real outline(Real value) {
    Real whole = growth(Real.ONE);
    Real octaves =
        whole.exponent().plus(whole.times(Real.powerOfTwo(whole.exponent().negate()))).minus(1);
    return slope(value.clamp(0, 1), octaves.times(LN_2));
  }
}
