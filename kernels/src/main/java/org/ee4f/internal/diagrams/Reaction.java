package org.ee4f.internal.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.diagrams.graph.Tree.Leg;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.LoopRules;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.model.StandardModel;

/**
 * e⁺e⁻ → four fermions. Legs 0 to 5 are these particles, all taken as incoming, and leg 6 is a
 * photon.
 */
public record Reaction(List<Leg> legs) {
  public static final int PHOTON = 6;

  /** The leg whose spinors fix the gauge of the photon. */
  public static final int GAUGE_LEG = 0;

  /** Takes the PDG codes of the outgoing fermions. */
  public static Reaction of(int... codes) {
    return of(Arrays.stream(codes).boxed().toList());
  }

  /** Does the same for a list. */
  public static Reaction of(List<Integer> codes) {
    List<Leg> legs = new ArrayList<>();
    legs.add(Leg.fermion(0, Species.ELECTRON.field().reversed()));
    legs.add(Leg.fermion(1, Species.ELECTRON.field()));
    for (int code : codes) {
      legs.add(Leg.fermion(legs.size(), Field.ofCode(-code)));
    }
    return new Reaction(List.copyOf(legs));
  }

  /**
   * Adds a photon of one helicity. Its polarisation is ⟨gauge|γ^μ|photon]/2 or the conjugate, which
   * has the norm |p_gauge · p_photon|.
   */
  public Reaction withPhoton(Chirality helicity) {
    boolean right = helicity == Chirality.RIGHT;
    List<Leg> all = new ArrayList<>(legs);
    all.add(
        new Leg(
            PHOTON,
            Species.PHOTON.field(),
            Momentum.basis(PHOTON),
            right ? GAUGE_LEG : PHOTON,
            right ? PHOTON : GAUGE_LEG));
    return new Reaction(List.copyOf(all));
  }

  public List<Diagram> treeDiagrams() {
    return new DiagramGenerator(legs).treeDiagrams();
  }

  public List<Diagram> loopDiagrams() {
    return loopDiagrams(new StandardModel());
  }

  public List<Diagram> loopDiagrams(LoopRules rules) {
    return new DiagramGenerator(legs, rules).loopDiagrams();
  }

  /** Returns the sum of some diagrams of CC11, where a W makes each outgoing pair left-handed. */
  public static Plan plan(List<Diagram> diagrams, Chirality electron) {
    return Planner.plan(diagrams, leg -> leg == 0 ? electron : Chirality.LEFT);
  }

  /** Returns the product of n! for each kind of n identical outgoing fermions. */
  public int permutations() {
    int product = 1;
    for (int leg = 2; leg < PHOTON; leg++) {
      Field own = legs.get(leg).field();
      product *= (int) legs.subList(2, leg + 1).stream().filter(x -> x.field().equals(own)).count();
    }
    return product;
  }

  /** Returns the factor from the sum over the colours of CC11. */
  public int colours() {
    return legs.get(2).field().particle().colours() * legs.get(4).field().particle().colours();
  }
}
