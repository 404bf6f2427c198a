package org.ee4f.internal.amplitudes.regulators;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ee4f.FourFermions;
import org.ee4f.LoopResults;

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

  private static final int ELECTRON = 11;

  /** The masses of hep-ph/0505042 by PDG code. */
  private static final Map<Integer, Double> PAPER =
      Map.ofEntries(
          Map.entry(ELECTRON, 0.51099892e-3),
          Map.entry(13, 0.105658369),
          Map.entry(15, 1.77699),
          Map.entry(1, 0.066),
          Map.entry(2, 0.066),
          Map.entry(3, 0.15),
          Map.entry(4, 1.2));

  private final double photon;
  private final Map<Integer, Double> fermions = new HashMap<>(PAPER);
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
    fermions.putAll(chosen);
  }

  /** Returns the loop at μ = m_γ, plus born · α/2π · Σ q² (L²/2 + L/2 + 2) over the fermions. */
  public Virt translate(FourFermions state, LoopResults loop, int point) {
    double log = 2 * StrictMath.log(photon / scale);
    double rescaling = (loop.pole1(point) + loop.pole2(point) * log / 2) * log / loop.born(point);
    double shift = rescaling + alpha / (2 * Math.PI) * collinear(state);
    return new Virt(
        loop.virtLeft(point) + shift * loop.bornLeft(point),
        loop.virtRight(point) + shift * loop.bornRight(point));
  }

  private double collinear(FourFermions state) {
    double[] charges = state.charges();
    List<Integer> codes = state.codes();
    double sum = 2 * collinear(ELECTRON);
    for (int k = 0; k < codes.size(); k++) {
      sum += charges[k] == 0 ? 0 : charges[k] * charges[k] * collinear(Math.abs(codes.get(k)));
    }
    return sum;
  }

  /** L²/2 + L/2 + 2, with L = ln(m_γ²/m²). */
  private double collinear(int code) {
    double log = 2 * StrictMath.log(photon / Objects.requireNonNull(fermions.get(code)));
    return log * (log + 1) / 2 + 2;
  }
}
