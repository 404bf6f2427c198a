package org.ee4f.internal.physics.analysis;

import java.util.List;
import java.util.Locale;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Real;

/**
 * The seven observables of section 5.2 of hep-ph/0505042. All angles are in the collider's frame.
 */
public enum PaperObservable {
  /** The invariant mass of f₁ f̄₂. */
  MASS_WPLUS("M(W⁺)", "GeV"),
  /** The invariant mass of f₃ f̄₄. */
  MASS_WMINUS("M(W⁻)", "GeV"),
  /** The cosine of the angle between the W⁺ and the positron. */
  COS_THETA_WPLUS("cos θ(W⁺, e⁺)", ""),
  /** The cosine of the angle between the W⁻ and f₃, which is the muon of the paper. */
  COS_DECAY_ANGLE("cos θ(W⁻, f₃)", ""),
  /** The energy of f₃. */
  ENERGY_F3("E(f₃)", "GeV"),
  /** The angle between the production plane and the decay plane of the W⁺. */
  PHI_WPLUS("φ(W⁺)", "deg"),
  /** The angle between the two decay planes. */
  PHI_PLANES("φ(decay planes)", "deg");

  /** Rounding must not push a value at the end of its range out of the last bin. */
  private static final double BELOW_END = 1 - 0x1p-44;

  private final String label;
  private final String unit;

  PaperObservable(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  /** Returns the name in cards and files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the edges that are used if the card gives none. */
  public double[] defaultEdges(double energy, double wMass) {
    return switch (this) {
      case MASS_WPLUS, MASS_WMINUS ->
          Histogram.evenEdges(20, Math.rint(wMass) - 5, Math.rint(wMass) + 5);
      case COS_THETA_WPLUS, COS_DECAY_ANGLE -> Histogram.evenEdges(20, -1, 1);
      case ENERGY_F3 -> Histogram.evenEdges(25, 0, energy / 2);
      case PHI_WPLUS, PHI_PLANES -> Histogram.evenEdges(24, 0, 360);
    };
  }

  /** Returns a histogram of this observable, given where the paper's f₁ to f₄ stand in an event. */
  public Histogram histogram(double[] edges, List<Integer> places) {
    return new Histogram(key(), label, unit, edges, new Observable.OfPaper(this, places));
  }

  Real of(DressedEvent event) {
    FourVector positive = event.fermion(1).plus(event.fermion(2));
    FourVector negative = event.fermion(3).plus(event.fermion(4));
    ThreeVector w = ThreeVector.of(positive);
    ThreeVector decayNormal = w.cross(ThreeVector.of(event.fermion(1)));
    ThreeVector third = ThreeVector.of(event.fermion(3));
    return switch (this) {
      case MASS_WPLUS -> positive.dot(positive).max(Real.ZERO).sqrt();
      case MASS_WMINUS -> negative.dot(negative).max(Real.ZERO).sqrt();
      case COS_THETA_WPLUS -> cosine(w, ThreeVector.Z);
      case COS_DECAY_ANGLE -> cosine(ThreeVector.of(negative), third);
      case ENERGY_F3 -> event.fermion(3).e();
      case PHI_WPLUS -> degrees(w.cross(ThreeVector.Z), decayNormal, w);
      case PHI_PLANES -> degrees(decayNormal, third.cross(ThreeVector.of(event.fermion(4))), w);
    };
  }

  private static Real cosine(ThreeVector a, ThreeVector b) {
    return a.dot(b).over(a.dot(a).times(b.dot(b)).sqrt()).clamp(-1, BELOW_END);
  }

  /** The angle from 0 to 360 whose sine has the sign of axis·(from × to). */
  private static Real degrees(ThreeVector from, ThreeVector to, ThreeVector axis) {
    ThreeVector normal = from.cross(to);
    Real angle =
        Elementary.atan2(normal.length(), from.dot(to)).abs().times(Real.of(180).over(Real.PI));
    return axis.dot(normal)
        .isNegative()
        .select(Real.of(360).minus(angle), angle)
        .min(Real.of(360 * BELOW_END));
  }
}
