package org.ee4f.internal.physics.densities;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ee4f.internal.model.Species;

/**
 * The coupling a = α/2π of MS-bar at a scale, and its integrals over t = ln μ² from the electron's
 * mass on.
 *
 * @param start a at the electron's mass
 * @param first ∫ a dt
 * @param second ∫ a² dt
 * @param pairs ∫ a² Σ N q² dt, over the fermions that are lighter than μ
 */
public record Running(double start, double coupling, double first, double second, double pairs) {
  private static final int STEPS = 200;

  /**
   * Runs α from the electron's mass to a scale, through the loops of some fermions with the paper's
   * masses.
   */
  public static Running of(
      double alpha, double electronMass, double scale, List<Species> fermions) {
    return of(alpha, scale, fermions, x -> x == Species.ELECTRON ? electronMass : x.paperMass());
  }

  /** Does the same with any masses. */
  static Running of(
      double alpha, double scale, List<Species> fermions, ToDoubleFunction<Species> mass) {
    Running state = new Running(alpha / (2 * Math.PI), alpha / (2 * Math.PI), 0, 0, 0);
    double reached = mass.applyAsDouble(Species.ELECTRON);
    double squares = 0;
    double fourths = 0;
    for (Species fermion : fermions.stream().sorted(Comparator.comparingDouble(mass)).toList()) {
      double threshold = Math.max(reached, Math.min(mass.applyAsDouble(fermion), scale));
      state = state.over(2 * StrictMath.log(threshold / reached), squares, fourths);
      reached = threshold;
      squares += fermion.colours() * StrictMath.pow(fermion.chargeInThirds() / 3.0, 2);
      fourths += fermion.colours() * StrictMath.pow(fermion.chargeInThirds() / 3.0, 4);
    }
    return state.over(2 * StrictMath.log(scale / reached), squares, fourths);
  }

  /** Midpoint steps of da/dt = ⅔ Σ N q² a² + Σ N q⁴ a³. */
  private Running over(double length, double squares, double fourths) {
    double step = length / STEPS;
    Running state = this;
    for (int i = 0; i < STEPS; i++) {
      double middle = state.coupling + step / 2 * slope(state.coupling, squares, fourths);
      state =
          new Running(
              start,
              state.coupling + step * slope(middle, squares, fourths),
              state.first + step * middle,
              state.second + step * middle * middle,
              state.pairs + step * middle * middle * squares);
    }
    return state;
  }

  private static double slope(double a, double squares, double fourths) {
    return a * a * (2 * squares / 3 + fourths * a);
  }
}
