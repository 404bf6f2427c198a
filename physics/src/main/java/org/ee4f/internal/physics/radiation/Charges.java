package org.ee4f.internal.physics.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/**
 * The charges of the fermions, reversed for the beams so that they add up to 0. Those of the
 * outgoing ones are settings, so final states with the same charged legs share their kernels.
 */
public record Charges(Process process) {
  private static final String THIRDS = "charge in thirds ";

  /** Gives the settings their values. */
  public static void define(Map<String, Double> values, Process process) {
    process
        .outgoing()
        .forEach(leg -> values.put(THIRDS + leg.number(), (double) -leg.chargeInThirds()));
  }

  /** Returns the charge of a leg. */
  public Real of(int leg) {
    return leg < Process.BEAMS || thirds(leg) == 0
        ? Real.ratio(-thirds(leg), 3)
        : Real.setting(THIRDS + leg).over(3);
  }

  private int thirds(int leg) {
    return process.legs().get(leg).chargeInThirds();
  }

  /** Returns that of a set of legs. */
  public Real ofSet(int legs) {
    return Real.ratio(-Arrays.stream(PhasePoint.members(legs)).map(this::thirds).sum(), 3);
  }

  /** Returns the legs that have a charge. */
  public List<Integer> charged() {
    return process.charged().stream().map(Leg::number).toList();
  }

  /** Returns those of them that are outgoing. */
  public List<Integer> chargedOutgoing() {
    return charged().stream().filter(leg -> leg >= Process.BEAMS).toList();
  }

  /** Returns whether a set of legs has a charge. */
  public boolean isCharged(int legs) {
    return !ofSet(legs).isZero();
  }
}
