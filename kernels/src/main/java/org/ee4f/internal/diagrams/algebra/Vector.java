package org.ee4f.internal.diagrams.algebra;

import org.ee4f.internal.diagrams.graph.Momentum;

/** What a Dirac matrix or a metric tensor is contracted with. */
public sealed interface Vector {
  /** A Lorentz index. It occurs twice in a term. */
  record Index(int number) implements Vector {}

  /** A momentum. */
  record Flow(Momentum momentum) implements Vector {
    @Override
    public int loop() {
      return momentum.loop();
    }
  }

  /** The light-like vector ⟨angle|γ^μ|square]/2. */
  record Polarisation(int angle, int square) implements Vector {}

  /** Returns its multiple of the loop momentum. */
  default int loop() {
    return 0;
  }
}
