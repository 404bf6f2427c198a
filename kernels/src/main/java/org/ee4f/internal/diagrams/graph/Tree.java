package org.ee4f.internal.diagrams.graph;

import java.util.List;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Vertex;

/** Some external legs, joined into one line that flows into the rest of a diagram. */
public sealed interface Tree {
  /** Returns what flows out of this tree. */
  Field field();

  /** Returns the set of legs, as a bit for each. */
  int legs();

  Momentum momentum();

  /**
   * An incoming particle. A fermion has the spinor of one basis momentum, given twice. A vector
   * boson has the polarisation ⟨angle|γ^μ|square]/2.
   */
  record External(int number, Field field, Momentum momentum, int angle, int square)
      implements Tree {
    /** Returns a massless fermion with the momentum p_number. */
    public static External fermion(int number, Field field) {
      return new External(number, field, Momentum.basis(number), number, number);
    }

    @Override
    public int legs() {
      return 1 << number;
    }
  }

  /** Smaller trees that meet at a vertex, and the propagator that leaves it. */
  record Branch(Field field, Vertex vertex, List<Tree> children) implements Tree {
    @Override
    public int legs() {
      return Tree.legsOf(children);
    }

    @Override
    public Momentum momentum() {
      return Tree.momentumOf(children);
    }
  }

  static int legsOf(List<Tree> trees) {
    return trees.stream().mapToInt(Tree::legs).sum();
  }

  static Momentum momentumOf(List<Tree> trees) {
    return trees.stream().map(Tree::momentum).reduce(Momentum.ZERO, Momentum::plus);
  }
}
