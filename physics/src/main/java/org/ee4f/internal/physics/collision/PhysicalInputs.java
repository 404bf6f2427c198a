package org.ee4f.internal.physics.collision;

import java.util.Map;
import java.util.Set;
import org.ee4f.Evaluator;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.model.Species;

/**
 * The inputs of the amplitudes, and all else that a variation may change.
 *
 * @param alpha0 α(0), the coupling of everything relative to the Born term
 * @param alphaS the strong coupling of the naive QCD factor, at M_Z
 * @param electronMass in GeV
 */
public record PhysicalInputs(
    Parameters parameters,
    double alpha0,
    double alphaS,
    double electronMass,
    Densities densities,
    Set<ThresholdTerm> terms,
    DpaChoice dpaChoice) {
  /** The inputs of hep-ph/0505042. */
  public static final PhysicalInputs PAPER =
      new PhysicalInputs(Parameters.PAPER, 1 / 137.03599911, 0.1187, Species.ELECTRON.paperMass());

  /** The coefficient of (α_s/π)² in a vector current's decay into five massless quarks. */
  private static final double SECOND_ORDER = 1.409;

  /** Takes the paper's structure functions, and no terms beyond O(α). */
  public PhysicalInputs(Parameters parameters, double alpha0, double alphaS, double electronMass) {
    this(parameters, alpha0, alphaS, electronMass, Densities.PAPER, Set.of(), DpaChoice.USUAL);
  }

  /** Returns what turns the α of a loop or of a photon into α(0). */
  public double couplingRatio() {
    return alpha0 / parameters.alpha();
  }

  /** Returns what stands for α_s in 1 + α_s/π. At the second order it has run from M_Z to M_W. */
  public double effectiveAlphaS() {
    double running = 23.0 / 6 * StrictMath.log(parameters.get(Input.MZ) / parameters.get(Input.MW));
    return terms.contains(ThresholdTerm.QCD)
        ? alphaS * (1 + (SECOND_ORDER + running) * alphaS / Math.PI)
        : alphaS;
  }

  /** Returns whether there are Coulomb photons beyond O(α). */
  public boolean hasCoulombTerms() {
    return terms.contains(ThresholdTerm.COULOMB) || terms.contains(ThresholdTerm.INTERFERENCE);
  }

  /** Returns whether all that Γ_W depends on is the paper's. */
  public boolean hasPaperValues() {
    return new PhysicalInputs(parameters, alpha0, effectiveAlphaS(), electronMass).equals(PAPER);
  }

  /** Returns the Γ_W that these give at O(α) with QCD. */
  public double computedWidth() {
    return Evaluator.wWidth(parameters, alpha0, effectiveAlphaS());
  }

  /** Returns these with another Γ_W. */
  public PhysicalInputs withWidth(double width) {
    return new PhysicalInputs(
        parameters.with(Map.of(Input.GW, width)),
        alpha0,
        alphaS,
        electronMass,
        densities,
        terms,
        dpaChoice);
  }
}
