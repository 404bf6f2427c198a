package org.ee4f.internal.amplitudes.regulators;

import java.util.Map;
import org.ee4f.FourFermions;
import org.ee4f.LoopResults;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;

/**
 * Translates the loop from dimensional regularisation to an infinitesimal photon mass and small
 * fermion masses, which are kept in logarithms only. All masses are in GeV.
 *
 * <p>Section 2.4 of hep-ph/0505042 relates ln m_γ² to 1/ε. For the factor of a light fermion see
 * Mitov and Moch, hep-ph/0612149.
 */
public final class MassRegulators {
  /** The loop with masses as regulators, by the helicity of the electron. */
  public record Virt(double left, double right) {
    public double total() {
      return left + right;
    }
  }

  private final double photon;
  private final Map<Integer, Double> fermions;
  private final double scale;
  private final double alpha;

  /**
   * Takes positive masses.
   *
   * @param chosen masses by positive PDG code; other fermions keep the paper's
   * @param scale the μ of the loop that is translated
   */
  public MassRegulators(double photon, Map<Integer, Double> chosen, double scale, double alpha) {
    this.photon = photon;
    this.scale = scale;
    this.alpha = alpha;
    fermions = Map.copyOf(chosen);
  }

  /**
   * Returns the loop at μ = m_γ, plus born · α/2π · Σ q² (L²/2 + L/2 + 2) over the fermions, with L
   * = ln(m_γ²/m²).
   */
  public Virt translate(FourFermions state, LoopResults loop, int point) {
    double log = 2 * StrictMath.log(photon / scale);
    double rescaling = (loop.pole1(point) + loop.pole2(point) * log / 2) * log / loop.born(point);
    double shift = rescaling + alpha / (2 * Math.PI) * collinear(state);
    return new Virt(
        loop.virtLeft(point) + shift * loop.bornLeft(point),
        loop.virtRight(point) + shift * loop.bornRight(point));
  }

  private double collinear(FourFermions state) {
    double sum = 0;
    for (Leg leg : Process.of(state).charged()) {
      double mass = fermions.getOrDefault(leg.particle().code(), leg.particle().paperMass());
      double log = 2 * StrictMath.log(photon / mass);
      double charge = leg.chargeInThirds() / 3.0;
      sum += charge * charge * (log * (log + 1) / 2 + 2);
    }
    return sum;
  }
}
