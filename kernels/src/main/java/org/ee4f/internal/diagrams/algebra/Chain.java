package org.ee4f.internal.diagrams.algebra;

import java.util.List;
import org.ee4f.internal.model.Chirality;

/**
 * A product of Dirac matrices, between the spinors of two basis momenta or in a trace.
 *
 * @param chirality that of the projector to the right of the first matrix
 */
public record Chain(int left, int right, Chirality chirality, List<Vector> slashed) {
  private static final int NO_SPINOR = -1;

  public static Chain trace(Chirality chirality, List<Vector> slashed) {
    return new Chain(NO_SPINOR, NO_SPINOR, chirality, slashed);
  }

  public boolean isTrace() {
    return left == NO_SPINOR;
  }

  Chain with(List<Vector> others) {
    return new Chain(left, right, chirality, others);
  }
}
