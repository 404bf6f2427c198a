package org.ee4f.internal.physics.radiation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The eikonal currents of a photon: that of the production of the two fermion pairs, and that of
 * each pair's decay. Each is conserved. A pair of momentum P resonates before its decay has
 * radiated, so the amplitude is the Born term's times J = J_production + Σ J_decay D(P)/D(P + k),
 * with D(P) = P² − M² + iMΓ.
 */
final class Currents {
  /** The key of the production among the sets of legs. */
  static final int PRODUCTION = (1 << Process.BEAMS) - 1;

  /** The parts across the photon, by the legs of the pair. */
  private final Map<Integer, ThreeVector> currents = new LinkedHashMap<>();

  private final Real coherence;

  /** p·k, and q p/p·k up to a part along k. The gap between directions keeps its digits. */
  private record Leg(Real product, ThreeVector current) {
    static Leg of(FourVector p, Real charge, FourVector photon) {
      ThreeVector gap = ThreeVector.direction(p).minus(ThreeVector.direction(photon));
      Real overEnergy = gap.dot(gap).times(photon.e().times(0.5));
      return new Leg(overEnergy.times(p.e()), gap.times(charge.over(overEnergy)));
    }
  }

  /** Takes D(P)/D(P + k) for the legs of a pair. */
  Currents(
      PhasePoint fermions,
      FourVector photon,
      Charges charges,
      List<Integer> pairs,
      IntFunction<Complex> ratios) {
    ThreeVector axis = ThreeVector.direction(photon);
    List<Leg> legs =
        IntStream.range(0, fermions.photonLeg())
            .mapToObj(leg -> Leg.of(fermions.leg(leg), charges.of(leg), photon))
            .toList();
    ThreeVector production = legs.get(0).current.plus(legs.get(1).current);
    for (int pair : pairs) {
      int[] members = PhasePoint.members(pair);
      Leg first = legs.get(members[0]);
      Leg second = legs.get(members[1]);
      Real factor = charges.ofSet(pair).over(first.product.plus(second.product));
      ThreeVector resonance =
          ThreeVector.of(fermions.leg(members[0]).plus(fermions.leg(members[1]))).times(factor);
      production = production.plus(resonance);
      currents.put(pair, axis.cross(first.current.plus(second.current).minus(resonance)));
    }
    currents.put(PRODUCTION, axis.cross(production));

    ThreeVector real = current(PRODUCTION);
    ThreeVector imaginary = ThreeVector.ZERO;
    Real incoherent = real.dot(real);
    for (int pair : pairs) {
      Complex ratio = ratios.apply(pair);
      real = real.plus(current(pair).times(ratio.re()));
      imaginary = imaginary.plus(current(pair).times(ratio.im()));
      incoherent = incoherent.plus(current(pair).dot(current(pair)).times(ratio.abs2()));
    }
    coherence = real.dot(real).plus(imaginary.dot(imaginary)).over(incoherent);
  }

  private ThreeVector current(int legs) {
    return Objects.requireNonNull(currents.get(legs));
  }

  /**
   * Returns |J|² of the production or of a decay in GeV⁻², times |Σ J|²/Σ |J|² of all three. That
   * factor lies between 0 and 3, and goes to 1 for a photon along any charge.
   */
  Real intensity(int legs) {
    return current(legs).dot(current(legs)).times(coherence);
  }
}
