package org.ee4f.internal.amplitudes;

import java.util.List;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.Tree;

/** The two W bosons that can resonate, as sets of legs with a bit for each leg. */
final class Resonances {
  static final int PLUS = 0b001100;
  static final int MINUS = 0b110000;
  static final List<Integer> BOTH = List.of(PLUS, MINUS);

  private static final int ALL_LEGS = 0b111111;

  private Resonances() {}

  /** Returns whether a set of legs has the momentum of a resonance, in either direction. */
  static boolean carries(int legs, int resonance) {
    return legs == resonance || legs == ALL_LEGS - resonance;
  }

  static boolean isResonant(int legs) {
    return carries(legs, PLUS) || carries(legs, MINUS);
  }

  /**
   * Keeps the diagrams with exactly one propagator of each W outside the loop. Their loop, if any,
   * belongs to the production or to one decay.
   */
  static List<Diagram> factorisable(List<Diagram> diagrams) {
    return diagrams.stream()
        .filter(diagram -> BOTH.stream().allMatch(w -> propagators(diagram, w) == 1))
        .toList();
  }

  private static int propagators(Diagram diagram, int resonance) {
    return diagram.corners().stream().mapToInt(x -> propagators(x.trees(), resonance)).sum();
  }

  private static int propagators(List<Tree> trees, int resonance) {
    int count = 0;
    for (Tree tree : trees) {
      if (tree instanceof Tree.Branch branch) {
        count += carries(branch.legs(), resonance) ? 1 : 0;
        count += propagators(branch.children(), resonance);
      }
    }
    return count;
  }
}
