package org.ee4f.internal.amplitudes;

import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.SpinorStrategy;
import org.ee4f.internal.model.HeavyParticles;

/** The choices that change a loop program, and not just its settings. */
public record Method(SpinorStrategy spinors, MassShell massShell, HeavyParticles heavyParticles) {
  /** Where the mass counterterms take their self-energies. */
  public enum MassShell {
    /** At M², expanded to μ², with the constant c_T^W. */
    EXPANDED,
    /** The same without c_T^W, which is wrong at O(α) near the resonance. */
    EXPANDED_WITHOUT_CONSTANT,
    /** At μ². */
    COMPLEX
  }

  public static final Method USUAL =
      new Method(SpinorStrategy.ONE_ELEMENT, MassShell.EXPANDED, HeavyParticles.STABLE);

  /** Returns the usual method, with widths of top quark and Higgs boson if the inputs have any. */
  public static Method usualFor(Parameters parameters) {
    boolean heavyWidths = parameters.get(Input.GH) > 0 || parameters.get(Input.GT) > 0;
    return new Method(
        USUAL.spinors,
        USUAL.massShell,
        heavyWidths ? HeavyParticles.UNSTABLE : HeavyParticles.STABLE);
  }

  /** Returns words to follow the name of an amplitude; none for the usual method. */
  public String description() {
    return (spinors == USUAL.spinors ? "" : ", ten matrix elements")
        + (massShell == MassShell.COMPLEX ? ", exact renormalisation" : "")
        + (massShell == MassShell.EXPANDED_WITHOUT_CONSTANT ? ", no constant in the W mass" : "")
        + (heavyParticles == HeavyParticles.UNSTABLE ? ", unstable top and Higgs" : "");
  }
}
