package org.ee4f.internal.physics.phasespace;

import java.util.List;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The poles of a massless state that only cuts can close: a photon that turns into a light pair,
 * and one that a beam's line emits at a small angle.
 */
public final class PhotonPoles {

  private static final int BEAMS = (1 << Process.BEAMS) - 1;

  /**
   * Showers can carry an event from a pole into the cuts, but rarely from this share of the way.
   */
  private static final double DEEPEST = 1e-3;

  private PhotonPoles() {}

  /** Returns the two legs of each charged line that can end in a photon. */
  public static List<Integer> linesOf(Process process) {
    List<Leg> legs = process.legs();
    return Pairing.of(process).stream()
        .flatMap(
            pairing ->
                legs.stream()
                    .filter(leg -> leg.chargeInThirds() != 0)
                    .filter(
                        leg ->
                            legs.get(pairing.partner(leg.number())).chargeInThirds()
                                == -leg.chargeInThirds())
                    .map(leg -> 1 << leg.number() | 1 << pairing.partner(leg.number())))
        .filter(line -> line != BEAMS)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns whether a line has a beam. */
  public static boolean isScattering(int line) {
    return (line & BEAMS) != 0;
  }

  /** Returns where the fermions of a line are far nearer in angle than the cuts allow. */
  public static Mask isDeepWithin(Process process, PhasePoint point) {
    Mask within = Mask.NOWHERE;
    for (int line : linesOf(process)) {
      int[] legs = PhasePoint.members(line);
      Real least =
          isScattering(line)
              ? Setting.LEAST_SCATTERING_ANGLE.real()
              : Setting.LEAST_PAIR_MASS2.real().over(point.twice(0, 1));
      Real energies = point.leg(legs[0]).e().times(point.leg(legs[1]).e());
      within =
          within.or(
              point.twice(legs[0], legs[1]).lessThan(energies.times(least).times(4 * DEEPEST)));
    }
    return within;
  }
}
