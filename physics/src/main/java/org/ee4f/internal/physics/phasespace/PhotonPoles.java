package org.ee4f.internal.physics.phasespace;

import java.util.List;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.diagrams.graph.Tree.Leg;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The poles of a massless state that only cuts can close: a photon that turns into a light pair,
 * and one that a beam's line emits at a small angle.
 *
 * @param lines the two legs of each charged line that can end in a photon
 * @param pairMass the least mass in GeV of such a pair
 * @param beamAngle the least angle in degrees of such a line
 */
public record PhotonPoles(List<Integer> lines, double pairMass, double beamAngle) {
  /** Those of CC11. */
  public static final PhotonPoles NONE = new PhotonPoles(List.of(), 0, 0);

  private static final int BEAMS = (1 << PhasePoint.BEAMS) - 1;

  /**
   * Showers can carry an event from a pole into the cuts, but rarely from this share of the way.
   */
  private static final double DEEPEST = 1e-3;

  /** Returns the lines of a reaction, as sets of legs. */
  public static List<Integer> linesOf(Reaction reaction) {
    List<Leg> legs = reaction.legs();
    return Pairing.of(reaction).stream()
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

  /** Returns the squared mass below which a photon's pole need not be followed. */
  Real leastMass2() {
    return Real.setting("least squared pair mass", pairMass * pairMass / 2);
  }

  /** Returns the same for (1 − cos θ)/2 of a scattering. */
  Real leastAngle() {
    return Real.setting(
        "least scattering angle", (1 - StrictMath.cos(Math.toRadians(beamAngle))) / 4);
  }

  /** Returns where the fermions of a line are far nearer in angle than the cuts allow. */
  public Mask isDeepWithin(PhasePoint point) {
    Mask within = Mask.NOWHERE;
    for (int line : lines) {
      int[] legs = PhasePoint.members(line);
      Real least = isScattering(line) ? leastAngle() : leastMass2().over(point.twice(0, 1));
      Real energies = point.leg(legs[0]).e().times(point.leg(legs[1]).e());
      within =
          within.or(
              point.twice(legs[0], legs[1]).lessThan(energies.times(least).times(4 * DEEPEST)));
    }
    return within;
  }
}
