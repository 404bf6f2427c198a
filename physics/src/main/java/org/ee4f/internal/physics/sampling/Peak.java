package org.ee4f.internal.physics.sampling;

import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.trace.Real;

/**
 * Densities of a squared mass with a resonance. The grid is in y = asinh[(s − M²)/MΓ], which
 * resolves the peak and every decade of both tails. It spans all that the collider can reach and is
 * cut off at a point's own limit, so the peak stays on its nodes when that limit moves.
 */
public final class Peak {
  /** Below this share of M² the density is flat, and y has too few digits left. */
  private static final double LEAST_LIMIT = 1e-6;

  private static final String CENTRE = " centre";
  private static final String SPREAD = " spread";
  private static final String FIRST = " first y";
  private static final String RANGE = " range of y";

  private final Grid grid;
  private final Real centre;
  private final Real spread;
  private final Real first;
  private final Real range;

  /** Adds a grid with the shape of Breit and Wigner, for the boson that names the settings. */
  public Peak(TableLayout layout, String name, String boson) {
    grid =
        layout.grid(name, Grid.Start.peak(boson + FIRST, boson + RANGE), TableLayout.USUAL_FLOOR);
    centre = Real.setting(boson + CENTRE);
    spread = Real.setting(boson + SPREAD);
    first = Real.setting(boson + FIRST);
    range = Real.setting(boson + RANGE);
  }

  /** Takes the boson's mass and width in GeV, and the largest squared mass. */
  public static void define(
      Map<String, Double> values, String boson, double mass, double width, double reach) {
    double start = FastMath.asinh(-mass / width);
    values.put(boson + CENTRE, mass * mass);
    values.put(boson + SPREAD, mass * width);
    values.put(boson + FIRST, start);
    values.put(boson + RANGE, FastMath.asinh((reach - mass * mass) / (mass * width)) - start);
  }

  private Real offset(Real s) {
    return s.minus(centre).times(spread.reciprocal());
  }

  private Real position(Real s) {
    return Elementary.asinh(offset(s)).minus(first).times(range.reciprocal());
  }

  /** Returns the density between 0 and a limit. */
  public Shaped upTo(Real limit) {
    Real reach = limit.max(centre.times(LEAST_LIMIT));
    Real shrinking = limit.times(centre.times(LEAST_LIMIT).reciprocal()).min(Real.ONE);
    Real probability = grid.below(position(reach));
    return new Shaped() {
      @Override
      public Draw draw(Real uniform) {
        Draw position = grid.draw(uniform.times(probability));
        Real rising = Elementary.exp(first.plus(range.times(position.value())));
        Real s = centre.plus(spread.times(0.5).times(rising.minus(rising.reciprocal())));
        Real slopeOfS = rising.plus(rising.reciprocal()).times(spread.times(range).times(0.5));
        return position.mapped(
            s.clamp(reach.times(0x1p-50), reach.times(1 - 0x1p-40)).times(shrinking),
            slopeOfS.times(probability).times(shrinking).reciprocal());
      }

      /** Breit and Wigner's, with an algebraic form of the share that lies below the limit. */
      @Override
      public Real outline(Real s) {
        Real end = offset(limit).times(Math.PI / 2);
        Real inverseShare = end.square().plus(1).sqrt().minus(end).plus(1).times(centre.max(limit));
        return inverseShare
            .over(limit)
            .times(offset(s).square().plus(1).times(spread.times(Real.PI)).reciprocal());
      }

      @Override
      public Real at(Real s) {
        Real slopeOfS = offset(s).square().plus(1).sqrt().times(spread.times(range));
        return grid.at(position(s)).over(slopeOfS.times(probability).times(shrinking));
      }
    };
  }
}
