package org.ee4f.internal.io.points;

import java.util.Arrays;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;

/**
 * A phase-space point that is on shell and conserves momentum to rounding.
 *
 * @param momenta E, px, py, pz of e⁺, e⁻, f₁, f̄₂, f₃, f̄₄ and, if there is one, the photon
 * @param line where in its file the point starts
 * @param blur the angle in radians to which the file's digits fix the directions
 */
public record FilePoint(FourFermions finalState, double[] momenta, long line, double blur) {
  /** A point that has lost no digits. */
  public FilePoint(FourFermions finalState, double[] momenta, long line) {
    this(finalState, momenta, line, 0);
  }

  /** Holds the place of an event of another process. Its momenta are NaN. */
  static FilePoint unsupported(long line, boolean hasPhoton) {
    double[] momenta = new double[hasPhoton ? 28 : 24];
    Arrays.fill(momenta, Double.NaN);
    return new FilePoint(FourFermions.of(FinalState.LEPTONIC), momenta, line);
  }

  public boolean isSupported() {
    return !Double.isNaN(momenta[0]);
  }

  /** Returns whether a photon follows the fermions. */
  public boolean hasPhoton() {
    return momenta.length == 28;
  }
}
