package org.ee4f.internal.blha;

import org.ee4f.LoopResults;

/**
 * The correction Γ(1+ε) (4π)^ε (pole2/ε² + pole1/ε + finite) of one point.
 *
 * @param error that of the finite part; each pole is taken to have the same
 */
record LoopValues(double pole2, double pole1, double finite, double born, double error) {
  /** The poles are the same multiple of the Born term for each helicity. */
  static LoopValues of(LoopResults loops, int point, BeamWeights beams) {
    double born = beams.born(loops, point);
    double share = born / loops.born(point);
    return new LoopValues(
        share * loops.pole2(point),
        share * loops.pole1(point),
        beams.virt(loops, point),
        born,
        born == 0 ? 0 : beams.largest() * loops.accuracy(point) * loops.born(point));
  }

  /** The scale enters as (μ²/μ₀²)^ε alone; this takes μ/μ₀. */
  LoopValues rescaled(double ratio) {
    double log = 2 * Math.log(ratio);
    return new LoopValues(
        pole2,
        pole1 + log * pole2,
        finite + log * pole1 + log * log / 2 * pole2,
        born,
        error * (1 + Math.abs(log) + log * log / 2));
  }

  /**
   * Gives one external fermion a small mass, in place of its collinear pole. Up to terms of order
   * m², that adds born · α q²/2π · (μ²/m²)^ε (1/ε² + 1/(2ε) + 2): Mitov and Moch, hep-ph/0612149.
   *
   * @param coupling α q²
   */
  LoopValues withMass(double coupling, double scaleOverMass) {
    double unit = born * coupling / (2 * Math.PI);
    LoopValues leg = new LoopValues(unit, unit / 2, 2 * unit, 0, 0).rescaled(scaleOverMass);
    return new LoopValues(pole2 + leg.pole2, pole1 + leg.pole1, finite + leg.finite, born, error);
  }

  /** Dimensional reduction adds born · α q²/4π for each massless fermion. */
  LoopValues dimensionallyReduced() {
    return new LoopValues(pole2, pole1, finite - pole2 / 2, born, error);
  }

  /** Returns A₂, A₁, A₀ and the Born term for the prefactor 1/Γ(1−ε) = Γ(1+ε) (1 − ε²π²/6). */
  double[] values() {
    return new double[] {pole2, pole1, accordFinite(), born};
  }

  /** Returns the relative error of A₀. */
  double accuracy() {
    return error == 0 ? 0 : error / Math.abs(accordFinite());
  }

  private double accordFinite() {
    return finite + Math.PI * Math.PI / 6 * pole2;
  }
}
