package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ee4f.internal.io.events.EventLine;
import org.ee4f.internal.io.events.EventLine.Kind;
import org.ee4f.internal.io.events.EventLine.Role;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.run.setup.EnergySetup;

/** Makes the lines of events from their momenta. */
final class EventLines {
  private static final int FERMIONS = 4;
  private static final int FIRST_COLOUR = 501;
  private static final int LAST_QUARK = 6;
  private static final int ELECTRON = 11;
  private static final int PHOTON = 22;
  private static final int Z = 23;
  private static final int W_PLUS = 24;

  /**
   * What an event has beyond its momenta. Legs are those of the integrated state.
   *
   * @param masses by PDG code
   * @param decayPhotons how many of the photons belong to each pair; those of the beams follow
   */
  record Details(
      Flavours.Member member,
      int resonantLegs,
      int flippedLegs,
      IntToDoubleFunction masses,
      int decayPhotons) {
    /** Returns those of massless fermions from two bosons. */
    static Details plain(EnergySetup setup, int component, int member) {
      return new Details(
          setup.process().components().get(component).members().get(member), -1, 0, code -> 0, 0);
    }
  }

  private final double[] point;
  private final Details details;

  private EventLines(double[] point, Details details) {
    this.point = point;
    this.details = details;
  }

  /** Returns the beams, the resonances, each pair with its photons, and the other photons. */
  static List<EventLine> of(double[] point, Details details) {
    return new EventLines(point, details).lines();
  }

  private List<EventLine> lines() {
    boolean isMirrored = details.member.isMirrored();
    List<EventLine> lines = new ArrayList<>();
    lines.add(line(-ELECTRON, Role.INCOMING, EventLine.NO_RESONANCE, isMirrored ? 1 : 0));
    lines.add(line(ELECTRON, Role.INCOMING, EventLine.NO_RESONANCE, isMirrored ? 0 : 1));
    List<EventLine> products = new ArrayList<>();
    for (int first = 0; first < FERMIONS; first += 2) {
      int pair = details.member.counterpart(first) / 2;
      boolean resonates = (details.resonantLegs >> leg(first) & 1) == 1;
      int mother = resonates ? lines.size() + 1 : EventLine.NO_RESONANCE;
      List<EventLine> decay =
          new ArrayList<>(List.of(fermion(first, mother), fermion(first + 1, mother)));
      addPhotons(pair * details.decayPhotons, (pair + 1) * details.decayPhotons, mother, decay);
      if (resonates) {
        lines.add(resonance(isNeutral(first) ? Z : first == 0 ? W_PLUS : -W_PLUS, decay));
      }
      products.addAll(decay);
    }
    lines.addAll(products);
    int photons = point.length / 4 - PhasePoint.PHOTON;
    addPhotons(2 * details.decayPhotons, photons, EventLine.NO_RESONANCE, lines);
    return lines;
  }

  private boolean isNeutral(int fermion) {
    return details.member.codes().get(fermion) + details.member.codes().get(fermion ^ 1) == 0;
  }

  private int leg(int fermion) {
    return PhasePoint.BEAMS + details.member.counterpart(fermion);
  }

  /** The mirror image has all directions reversed. */
  private double[] momentum(int leg) {
    double[] p = Arrays.copyOfRange(point, 4 * leg, 4 * leg + 4);
    for (int mu = 1; details.member.isMirrored() && mu < p.length; mu++) {
      p[mu] = 0 - p[mu];
    }
    return p;
  }

  private EventLine line(int code, Role role, int mother, int leg) {
    return new EventLine(new Kind(code, role, mother, 0, EventLine.UNKNOWN_SPIN), momentum(leg), 0);
  }

  /** A pair is a colour singlet. Only a neutrino, or a line that must have a W, is left-handed. */
  private EventLine fermion(int fermion, int mother) {
    int code = details.member.codes().get(fermion);
    int colour = Math.abs(code) <= LAST_QUARK ? FIRST_COLOUR + fermion / 2 : 0;
    boolean isFlipped = (details.flippedLegs >> leg(fermion) & 1) == 1;
    boolean isNeutrino = colour == 0 && code % 2 == 0;
    boolean isSummed = Math.abs(code) == ELECTRON || (isNeutral(fermion) && !isNeutrino);
    int helicity = (code < 0) == isFlipped ? -1 : 1;
    return new EventLine(
        new Kind(code, Role.OUTGOING, mother, colour, isSummed ? EventLine.UNKNOWN_SPIN : helicity),
        momentum(leg(fermion)),
        details.masses.applyAsDouble(code));
  }

  /** A photon that was not emitted has no energy. */
  private void addPhotons(int first, int end, int mother, List<EventLine> lines) {
    for (int leg = PhasePoint.PHOTON + first; leg < PhasePoint.PHOTON + end; leg++) {
      if (point[4 * leg] > 0) {
        lines.add(line(PHOTON, Role.OUTGOING, mother, leg));
      }
    }
  }

  /** Its squared mass is summed from products, so a light and fast one keeps its digits. */
  private static EventLine resonance(int code, List<EventLine> products) {
    double[] sum = products.get(0).momentum().clone();
    double mass2 = products.get(0).mass() * products.get(0).mass();
    for (EventLine product : products.subList(1, products.size())) {
      double[] p = product.momentum();
      double dot = sum[0] * p[0] - sum[1] * p[1] - sum[2] * p[2] - sum[3] * p[3];
      mass2 += 2 * dot + product.mass() * product.mass();
      Arrays.setAll(sum, mu -> sum[mu] + p[mu]);
    }
    return new EventLine(
        new Kind(code, Role.RESONANCE, EventLine.NO_RESONANCE, 0, EventLine.UNKNOWN_SPIN),
        sum,
        Math.sqrt(Math.max(mass2, 0)));
  }
}
