package org.ee4f.internal.run.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.io.events.EventLine;
import org.ee4f.internal.io.events.EventLine.Kind;
import org.ee4f.internal.io.events.EventLine.Role;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.flows.EventFlow;
import org.ee4f.internal.physics.matching.DecayShower;
import org.ee4f.internal.physics.parts.Decision;
import org.ee4f.internal.run.setup.EnergySetup;

/** Makes the lines of events from their momenta. */
final class EventLines {

  private static final int FIRST_COLOUR = 501;

  private final double[] point;
  private final Flavours.Member member;
  private final EnergySetup setup;

  /** Its sets of legs are those of the integrated state. */
  private final EventFlow.Trial trial;

  private EventLines(double[] point, EventWeights.Origin origin, EnergySetup setup) {
    this.point = point;
    this.setup = setup;
    member = origin.member(setup.process());
    trial = origin.trial();
  }

  /** Returns the beams, the resonances, each pair with its photons, and the other photons. */
  static List<EventLine> of(double[] point, EventWeights.Origin origin, EnergySetup setup) {
    return new EventLines(point, origin, setup).lines();
  }

  private List<EventLine> lines() {
    boolean isMirrored = member.isMirrored();
    List<EventLine> lines = new ArrayList<>();
    lines.add(
        line(-Species.ELECTRON.code(), Role.INCOMING, EventLine.NO_RESONANCE, isMirrored ? 1 : 0));
    lines.add(
        line(Species.ELECTRON.code(), Role.INCOMING, EventLine.NO_RESONANCE, isMirrored ? 0 : 1));
    List<EventLine> products = new ArrayList<>();
    // The photons of each pair come first, and those of the beams follow.
    int decayPhotons = setup.technique().matching().isPresent() ? DecayShower.PHOTONS : 0;
    for (int first = 0; first < member.codes().size(); first += 2) {
      int pair = member.counterpart(first) / 2;
      boolean resonates = !isAmong(Decision.Label.CONTINUUM_LEGS, first);
      int mother = resonates ? lines.size() + 1 : EventLine.NO_RESONANCE;
      List<EventLine> decay =
          new ArrayList<>(List.of(fermion(first, mother), fermion(first + 1, mother)));
      addPhotons(pair * decayPhotons, (pair + 1) * decayPhotons, mother, decay);
      if (resonates) {
        lines.add(
            resonance(
                Field.bosonOf(member.codes().get(first), member.codes().get(first + 1)).code(),
                decay));
      }
      products.addAll(decay);
    }
    lines.addAll(products);
    int photons = point.length / 4 - firstPhoton();
    addPhotons(2 * decayPhotons, photons, EventLine.NO_RESONANCE, lines);
    return lines;
  }

  private int firstPhoton() {
    return Process.BEAMS + member.codes().size();
  }

  private boolean isAmong(Decision.Label legs, int fermion) {
    return ((int) trial.label(legs) >> leg(fermion) & 1) == 1;
  }

  private boolean isNeutral(int fermion) {
    return member.codes().get(fermion) + member.codes().get(fermion ^ 1) == 0;
  }

  private int leg(int fermion) {
    return Process.BEAMS + member.counterpart(fermion);
  }

  /** The mirror image has all directions reversed. */
  private double[] momentum(int leg) {
    double[] p = Arrays.copyOfRange(point, 4 * leg, 4 * leg + 4);
    for (int mu = 1; member.isMirrored() && mu < p.length; mu++) {
      p[mu] = 0 - p[mu];
    }
    return p;
  }

  private EventLine line(int code, Role role, int mother, int leg) {
    return new EventLine(new Kind(code, role, mother, 0, EventLine.UNKNOWN_SPIN), momentum(leg), 0);
  }

  /** A pair is a colour singlet. Only a neutrino, or a line that must have a W, is left-handed. */
  private EventLine fermion(int fermion, int mother) {
    int code = member.codes().get(fermion);
    Species species = Species.ofCode(code);
    int colour = species.isQuark() ? FIRST_COLOUR + fermion / 2 : 0;
    boolean isFlipped = isAmong(Decision.Label.FLIPPED_LEGS, fermion);
    boolean isSummed =
        species == Species.ELECTRON || (isNeutral(fermion) && species.chargeInThirds() != 0);
    int helicity = (code < 0) == isFlipped ? -1 : 1;
    return new EventLine(
        new Kind(code, Role.OUTGOING, mother, colour, isSummed ? EventLine.UNKNOWN_SPIN : helicity),
        momentum(leg(fermion)),
        setup.technique().matching().map(x -> x.mass(species, setup.inputs())).orElse(0.0));
  }

  /** A photon that was not emitted has no energy. */
  private void addPhotons(int first, int end, int mother, List<EventLine> lines) {
    for (int leg = firstPhoton() + first; leg < firstPhoton() + end; leg++) {
      if (point[4 * leg] > 0) {
        lines.add(line(Species.PHOTON.code(), Role.OUTGOING, mother, leg));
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
