package org.ee4f.internal.physics.collision;

import java.util.List;
import java.util.Map;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.densities.Moments;
import org.ee4f.internal.physics.densities.Running;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.trace.Real;

/**
 * The numbers of the structure functions at one energy, and what a folded cross section owes them.
 */
public final class BeamRadiation {
  private static final String REMAINDER = "collinear remainder";
  private static final String SLOPE = "slope of the remainder";

  private BeamRadiation() {}

  /**
   * Returns the coefficient of [P(x)]₊ that σ̂ has for each beam, beyond that of leading logarithms
   * at the scale √s, for the logarithm of the share of s that is left.
   */
  public static Real remainder(Real logarithm) {
    return Real.setting(REMAINDER).plus(Real.setting(SLOPE).times(logarithm));
  }

  static void define(
      Map<String, Double> values, PhysicalInputs own, PhysicalInputs nominal, double energy) {
    double shift = 2 * StrictMath.log(1 / own.densities().scaleFactor());
    if (own.densities().isNll()) {
      Running running = running(own, energy);
      StructureFunction.define(values, new Moments(running), logarithm(own, energy));
      // The Δ scheme has a(μ) [ln(ŝ/μ²) − 1].
      values.put(REMAINDER, running.coupling() * (shift - 1));
      values.put(SLOPE, running.coupling());
    } else {
      StructureFunction.define(values, exponent(own, energy));
      values.put(REMAINDER, own.alpha0() / (2 * Math.PI) * shift);
      values.put(SLOPE, 0.0);
    }
    values.put(
        StructureFunction.SAMPLED,
        nominal.densities().isNll()
            ? new Moments(running(nominal, energy)).softExponent()
            : exponent(nominal, energy));
  }

  private static double logarithm(PhysicalInputs inputs, double energy) {
    return 2 * StrictMath.log(inputs.densities().scaleFactor() * energy / inputs.electronMass());
  }

  private static double exponent(PhysicalInputs inputs, double energy) {
    return inputs.alpha0() / Math.PI * (logarithm(inputs, energy) - 1);
  }

  private static Running running(PhysicalInputs inputs, double energy) {
    Densities densities = inputs.densities();
    return Running.of(
        inputs.alpha0(),
        inputs.electronMass(),
        densities.scaleFactor() * energy,
        densities.hasPairs() ? Species.LIGHT : List.of());
  }
}
