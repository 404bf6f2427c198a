package org.ee4f.internal.amplitudes;

import java.util.Map;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Subprocesses;
import org.ee4f.internal.diagrams.algebra.Numerator;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/** The transverse self-energy of two gauge bosons at real k², and that of a massless fermion. */
record SelfEnergy(Model model, Plan plan) {
  /** Setups run in double-double, where this step leaves a derivative about 20 digits. */
  private static final double RELATIVE_STEP = 0x1p-36;

  static SelfEnergy of(Model model, Species incoming, Species outgoing) {
    return new SelfEnergy(model, Subprocesses.transverse(incoming, outgoing));
  }

  /** Returns Σ_T(k²) = 2M/k². */
  Complex at(Real k2) {
    return PlanValues.ofOnePair(model, k2)
        .integrate(plan)
        .finite()
        .times(model.loopFactor().times(-2));
  }

  /** Returns Σ_T′(k²). */
  Complex slopeAt(Real k2) {
    Real step = k2.times(RELATIVE_STEP);
    return at(k2.plus(step)).minus(at(k2.minus(step))).over(step.times(2));
  }

  /**
   * Returns Σ(0) in units of α/4π. The photon's loop has no scale: its UV and IR poles cancel, and
   * so do the finite terms that D − 4 would make of them.
   */
  static Laurent ofFermion(Model model, Species fermion, Chirality chirality) {
    Plan all = Subprocesses.fermion(fermion, chirality);
    Plan plan = new Plan(all.contributions().stream().map(SelfEnergy::unlessScaleless).toList());
    return new PlanValues(model, legs -> Real.ZERO, product -> Complex.ONE).integrate(plan);
  }

  private static Plan.Contribution unlessScaleless(Plan.Contribution whole) {
    if (whole.loop().stream().anyMatch(line -> line.mass() != Mass.ZERO)) {
      return whole;
    }
    Numerator regular = new Numerator(whole.numerator().regular(), Map.of());
    return new Plan.Contribution(whole.loop(), regular, whole.weights());
  }
}
