package org.ee4f.internal.physics.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The four fermions after recombination, and the most energetic photon that is seen by itself, or
 * 0.
 */
public record DressedEvent(List<FourVector> momenta) {
  /**
   * Any event of the right shape. Its numbers are E, x, y and z of each fermion and of the photon.
   */
  static final DressedEvent ANY =
      new DressedEvent(
          Collections.nCopies(History.IN_ORDER.size() + 1, FourVector.atRest(Real.ZERO)));

  /**
   * Recombines each photon with the charged fermion with which it has the least 2p·k or the least
   * angle, for the bare p. A photon in a beam's cone is invisible, unless a charged fermion is
   * nearer to it than the beam is. That exception keeps results finite where fermions may enter the
   * cone; with the paper's angles it concerns only events that are discarded either way.
   */
  static DressedEvent of(PhasePoint point, Charges charges, boolean hasCone) {
    List<FourVector> momenta = new ArrayList<>(point.outgoing());

    FourVector seen = FourVector.atRest(Real.ZERO);
    for (int leg = point.photonLeg(); leg < point.photonLeg() + point.photons().size(); leg++) {
      FourVector rest = recombine(point, leg, charges, hasCone, momenta);
      seen = leg == point.photonLeg() ? rest : moreEnergetic(seen, rest);
    }
    momenta.add(seen);
    return new DressedEvent(momenta);
  }

  private static FourVector moreEnergetic(FourVector one, FourVector other) {
    Real isOther = other.e().greaterThan(one.e()).indicator();
    return one.times(Real.ONE.minus(isOther)).plus(other.times(isOther));
  }

  /** Adds a photon to any fermion that it joins. Returns it if it is seen by itself, or else 0. */
  private static FourVector recombine(
      PhasePoint point, int own, Charges charges, boolean hasCone, List<FourVector> fermions) {
    FourVector photon = point.leg(own);
    Real along = photon.z().abs();
    Real cosine = Setting.PHOTON_COSINE.real();
    Mask visible = along.greaterThan(cosine.times(photon.e())).not();
    Real least = Real.of(Double.MAX_VALUE);
    for (int leg : charges.chargedOutgoing()) {
      Real mass2 = point.twice(leg, own);
      visible =
          visible.or(mass2.lessThan(point.leg(leg).e().times(photon.e().minus(along)).times(2)));
      least = least.min(distance(point, leg, own, hasCone));
    }
    Mask joins =
        least
            .lessThan(
                (hasCone ? Setting.RECOMBINATION_CHORD : Setting.RECOMBINATION_MASS)
                    .real()
                    .square())
            .or(photon.e().lessThan(Setting.PHOTON_ENERGY.real()));
    Real unclaimed = visible.and(joins).indicator();
    for (int leg : charges.chargedOutgoing()) {
      Real share = least.lessThan(distance(point, leg, own, hasCone)).not().keep(unclaimed);
      int fermion = leg - Process.BEAMS;
      fermions.set(fermion, fermions.get(fermion).plus(photon.times(share)));
      unclaimed = unclaimed.minus(share);
    }
    return photon.times(visible.and(joins.not()).indicator());
  }

  /** Returns 2p·k, or for a cone the squared chord between the directions. */
  private static Real distance(PhasePoint point, int fermion, int photon, boolean hasCone) {
    if (!hasCone) {
      return point.twice(fermion, photon);
    }
    ThreeVector k =
        ThreeVector.of(point.leg(photon))
            .times(point.leg(photon).e().max(Real.of(1e-100)).reciprocal());
    ThreeVector chord = ThreeVector.of(point.leg(fermion)).unit().minus(k);
    return chord.dot(chord);
  }

  /** Returns the event that has the fermions of some numbers from 0 in turn. */
  DressedEvent inOrder(List<Integer> order) {
    return new DressedEvent(
        Stream.concat(order.stream(), Stream.of(order.size())).map(momenta::get).toList());
  }

  /** Returns a fermion by its number from 1 to 4. */
  public FourVector fermion(int number) {
    return momenta.get(number - 1);
  }
}
