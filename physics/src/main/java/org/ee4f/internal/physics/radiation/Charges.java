package org.ee4f.internal.physics.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/** The charges of the six fermions, reversed for the beams so that they add up to 0. */
public record Charges(Reaction reaction) {
  /** Returns the charge of a leg. */
  public Real of(int leg) {
    return Real.ratio(-thirds(leg), 3);
  }

  private int thirds(int leg) {
    return reaction.legs().get(leg).chargeInThirds();
  }

  /** Returns the legs that have a charge. */
  public List<Integer> charged() {
    return IntStream.range(0, PhasePoint.PHOTON).filter(leg -> thirds(leg) != 0).boxed().toList();
  }

  /** Returns those of them that are outgoing. */
  public List<Integer> chargedOutgoing() {
    return charged().stream().filter(leg -> leg >= PhasePoint.BEAMS).toList();
  }

  /** Returns whether a set of legs has a charge. */
  public boolean isCharged(int legs) {
    return Arrays.stream(PhasePoint.members(legs)).map(this::thirds).sum() != 0;
  }
}
