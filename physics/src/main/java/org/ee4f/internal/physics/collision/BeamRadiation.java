package org.ee4f.internal.physics.collision;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.physics.densities.Moments;
import org.ee4f.internal.physics.densities.Running;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.trace.Real;

/**
 * The structure functions of one set of inputs at one energy, and what a folded cross section owes
 * them.
 *
 * @param remainder the coefficient of [P(x)]₊ that σ̂ has for each beam, beyond that of leading
 *     logarithms at the scale √s
 * @param remainderSlope its change with the logarithm of the share of s that is left
 */
public record BeamRadiation(StructureFunction function, Real remainder, Real remainderSlope) {
  /** Takes whether any inputs of the run have next-to-leading logarithms. */
  static BeamRadiation of(PhysicalInputs inputs, double energy, boolean anyIsNll) {
    Densities densities = inputs.densities();
    double scale = densities.scaleFactor() * energy;
    double logarithm = 2 * StrictMath.log(scale / inputs.electronMass());
    double shift = 2 * StrictMath.log(1 / densities.scaleFactor());
    if (!densities.isNll()) {
      StructureFunction leading = new StructureFunction(inputs.alpha0(), logarithm);
      return of(
          anyIsNll ? leading.readyForFit() : leading, inputs.alpha0() / (2 * Math.PI) * shift, 0);
    }
    Running running =
        Running.of(
            inputs.alpha0(),
            inputs.electronMass(),
            scale,
            densities.hasPairs() ? Running.lightFermions(inputs.electronMass()) : List.of());
    // The Δ scheme has a(μ) [ln(ŝ/μ²) − 1].
    return of(
        StructureFunction.nextToLeading(new Moments(running), logarithm),
        running.coupling() * (shift - 1),
        running.coupling());
  }

  private static BeamRadiation of(StructureFunction function, double remainder, double slope) {
    return new BeamRadiation(
        function,
        Real.setting("collinear remainder", remainder),
        Real.setting("slope of the remainder", slope));
  }

  List<Real> settings() {
    return Stream.concat(function.settings().stream(), Stream.of(remainder, remainderSlope))
        .toList();
  }
}
