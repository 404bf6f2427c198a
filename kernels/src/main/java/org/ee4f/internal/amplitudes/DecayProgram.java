package org.ee4f.internal.amplitudes;

import java.util.List;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.Subprocesses;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The relative O(α) correction to W → f f̄′, for leptons and for quarks, with all photons included;
 * and how much larger α_Gμ and α(M_Z) are than the α of the scheme, at O(α). The program has
 * settings alone: those of a {@link Model} with μ = M_W and small widths.
 *
 * <p>For the result see Denner and Sack, Z. Phys. C46 (1990) 653.
 */
public final class DecayProgram {
  private DecayProgram() {}

  public static Program build() {
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model();
    Counterterms counterterms = new Counterterms(model);
    return builder.build(
        List.of(
            correction(model, counterterms, Species.MUON_NEUTRINO, Species.MUON),
            correction(model, counterterms, Species.UP, Species.DOWN),
            counterterms.charge().minus(counterterms.chargeFromMuonDecay()).re().times(2),
            counterterms.charge().minus(counterterms.chargeAtZ()).re().times(2)));
  }

  private static Real correction(
      Model model, Counterterms counterterms, Species upper, Species lower) {
    DiagramGenerator diagrams =
        new DiagramGenerator(Subprocesses.decayOfW(upper, lower), FeynmanRules.STANDARD);
    Real mw2 = model.mass2(Mass.W).re();
    PlanValues terms = PlanValues.ofOnePair(model, mw2, legs -> legs == 0b011 || legs == 0b100);
    Complex tree =
        terms.trees(Planner.plan(diagrams.treeDiagrams(), leg -> Chirality.LEFT), terms::coupling);
    Complex loops =
        terms.integrate(Planner.plan(diagrams.loopDiagrams(), leg -> Chirality.LEFT)).finite();
    Complex fields =
        counterterms
            .fieldW()
            .plus(counterterms.fermion(upper, Chirality.LEFT).finite())
            .plus(counterterms.fermion(lower, Chirality.LEFT).finite());
    Complex virtual =
        loops
            .over(tree)
            .times(model.loopFactor())
            .plus(counterterms.charge())
            .minus(counterterms.relativeSine())
            .plus(fields.over(2));
    Real photons = toStableW(model).plus(emission(upper, lower));
    return virtual.re().times(2).plus(photons.times(model.loopFactor().times(4)));
  }

  /**
   * Trades the width, which regulates the W's soft photons, for 1/ε, in units of α/π. With L =
   * ln(−iΓ/M), M² B₀′ goes from −L − 1 to −1/2ε − 1, and the triangle of W, photon and fermion from
   * M² C₀ = −L/ε + L² + π²/6 to −1/2ε².
   */
  private static Real toStableW(Model model) {
    Complex mass2 = model.mass2(Mass.W);
    Real logarithm = Logarithms.log(mass2.im().over(mass2.re()).negate());
    return logarithm.minus(logarithm.square()).plus(Real.PI.square().over(12));
  }

  /**
   * Returns the finite part of W → f f̄′ γ in units of α/π. The squared amplitude is that of a
   * neutral current times (q₁ − v)² = q₁² (1 − v) + q₂² v − v (1 − v), where v = p₁·k/(p₁ + p₂)·k.
   */
  private static Real emission(Species upper, Species lower) {
    int first = upper.chargeInThirds();
    int second = lower.chargeInThirds();
    Real meanSquare = Real.ratio((long) first * first + (long) second * second, 18);
    Real neutralCurrent = Real.ratio(19, 2).minus(Real.PI.square().times(Real.ratio(4, 3)));
    return meanSquare.times(neutralCurrent).plus(Real.ratio(11, 3)).over(2);
  }
}
