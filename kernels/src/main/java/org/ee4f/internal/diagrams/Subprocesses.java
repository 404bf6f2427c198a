package org.ee4f.internal.diagrams;

import java.util.List;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.diagrams.graph.Tree.External;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Species;

/** Self-energies and the decay of a W, projected so that their spinor products are simple. */
public final class Subprocesses {
  private Subprocesses() {}

  /**
   * Returns M = Σ_T(k²) · k²/2 for k = p₀ + p₁. The polarisations ⟨0|γ^μ|1]/2 and ⟨1|γ^μ|0]/2 are
   * transverse, and every spinor product is a power of ⟨01⟩[01] = −k².
   */
  public static Plan transverse(Species incoming, Species outgoing) {
    Momentum k = Momentum.basis(0).plus(Momentum.basis(1));
    return plan(
        new External(0, incoming.field(), k, 0, 1),
        new External(1, outgoing.field().reversed(), k.times(-1), 1, 0),
        Chirality.LEFT);
  }

  /** Returns M = Σ(0) ⟨0|p̸₁|2] of a massless fermion, which has one spinor product. */
  public static Plan fermion(Species fermion, Chirality chirality) {
    Momentum k = Momentum.basis(1);
    return plan(
        new External(0, fermion.field().reversed(), k.times(-1), 0, 0),
        new External(1, fermion.field(), k, 2, 2),
        chirality);
  }

  /** Returns M = Σ(k²) of the Higgs boson for k = p₀ + p₁. */
  public static Plan higgs() {
    Momentum k = Momentum.basis(0).plus(Momentum.basis(1));
    Field higgs = Species.HIGGS.field();
    return plan(
        new External(0, higgs, k, 0, 0), new External(1, higgs, k.times(-1), 0, 0), Chirality.LEFT);
  }

  /**
   * Returns the self-energy of the top quark for k = p₀ + p₁, between spinors of other momenta and
   * with one of them of a given chirality. Its spinor products tell the parts apart: Σ^L or Σ^R has
   * ⟨2|p̸₀|3] and ⟨2|p̸₁|3] or their conjugates, and m_t Σ^S has one bracket.
   */
  public static Plan top(Chirality chirality) {
    Momentum k = Momentum.basis(0).plus(Momentum.basis(1));
    Field top = Species.TOP.field();
    return plan(
        new External(0, top.reversed(), k.times(-1), 2, 2),
        new External(1, top, k, 3, 3),
        chirality);
  }

  /**
   * Returns the legs of W⁺ → f f̄′ with k = p₀ + p₁. For the polarisation ⟨1|γ^μ|0]/2, the only one
   * that left-handed fermions couple to, every spinor product is a power of ⟨01⟩[01] = −k².
   */
  public static List<External> decayOfW(Species upper, Species lower) {
    Momentum k = Momentum.basis(0).plus(Momentum.basis(1));
    return List.of(
        External.fermion(0, upper.field().reversed()),
        External.fermion(1, lower.field()),
        new External(2, Species.W.field(), k.times(-1), 1, 0));
  }

  private static Plan plan(External first, External second, Chirality chirality) {
    return Planner.plan(
        new DiagramGenerator(List.of(first, second), FeynmanRules.STANDARD).loopDiagrams(),
        leg -> chirality);
  }
}
