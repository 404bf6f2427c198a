package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Matching;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.AddedBack;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.radiation.Dipole;
import org.ee4f.internal.physics.radiation.Emission;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Choice;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.Grid;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The photon of the largest hardness. It has a channel for each charge, which takes the share of
 * the emission that its counter-term has among all, and one for events with no photon above the
 * cutoff. So each photon has one source, and keeps the mass of that source's resonance.
 */
public final class HardestPhoton {
  private static final double QUIET_WEIGHT = 6;
  private static final double BEAM_WEIGHT = 2;

  /**
   * Deep within a dead cone the density is flat, and a massless amplitude would lose its digits.
   */
  private static final double LEAST_ANGLE = 1e-10;

  /** A channel has at most this many nodes for its loss and its angle. */
  private static final int NODES = 3;

  /**
   * What is drawn before the collision energy is known.
   *
   * @param lead the coordinate that has chosen the channel
   * @param share of the squared collision energy that is left to the fermions
   * @param bound on the hardness
   * @param weight one over the density
   */
  public record Drawn(
      Real lead, Real loss, Real angle, Real share, Real bound, Real weight, List<Real> nodes) {
    private Drawn with(Real otherLead, Real otherWeight, List<Real> otherNodes) {
      return new Drawn(otherLead, loss, angle, share, bound, otherWeight, otherNodes);
    }
  }

  /**
   * The emission from a four-fermion point. Without a photon, only the first four fields count.
   *
   * @param real at rest, with a photon that may be 0
   * @param sources by leg, 1 if the photon is from there, and otherwise 0
   * @param flips where the source's helicity flips
   * @param factor turns dσ₀ over the Born term into the source's counter-term over its Born term
   */
  public record Emitted(
      PhasePoint real,
      Real hardness,
      List<Real> sources,
      Mask flips,
      Real factor,
      List<Subtraction.CounterTerm> counterTerms) {}

  private record ToDraw(
      Collider collider, Real lead, Real forLoss, Real forAngle, List<Real> masses) {}

  private record ToEmit(
      Real lead,
      Real loss,
      Real angle,
      Real turns,
      Real forFlip,
      Collider collider,
      List<Real> masses,
      PhasePoint.Packed born) {}

  /**
   * What the chosen channel gives.
   *
   * @param flip the probability that the source's helicity flips
   */
  private record Radiated(
      List<FourVector> outgoing, FourVector photon, Real hardness, Real flip, Real measure) {}

  private record Source(int leg, Density loss, Grid angle) {
    boolean isBeam() {
      return leg < Process.BEAMS;
    }
  }

  private final Charges charges;
  private final Channels channels;
  private final Real cutoff = Matching.leastHardness();
  private final List<Source> sources = new ArrayList<>();
  private final Choice choice;
  private final Stage<ToDraw, Drawn> drawing = Stage.of("hardest photon", this::draw);
  private final Stage<ToEmit, Emitted> emission = Stage.of("hardest emission", this::emit);

  /** Adds its grids to the table. They are those of the nominal energy, whatever the beams have. */
  public HardestPhoton(Charges charges, Channels channels, TableLayout layout) {

    this.charges = charges;
    this.channels = channels;

    for (int leg : charges.charged()) {
      String name = "hardest/" + leg;
      Real reach = leg < Process.BEAMS ? Collider.NOMINAL.s() : Setting.WEAK_SCALE.real();
      Density soft = new TwoPoles(layout.grid(name + "/soft"), cutoff.over(reach).sqrt(), Real.ONE);
      sources.add(
          new Source(
              leg,
              leg < Process.BEAMS ? new BeamLoss(soft, channels, layout, name) : soft,
              layout.grid(name + "/angle")));
    }
    choice =
        layout.choice(
            "hardest",
            DoubleStream.concat(
                    sources.stream().mapToDouble(source -> source.isBeam() ? BEAM_WEIGHT : 0.5),
                    DoubleStream.of(QUIET_WEIGHT))
                .toArray());
  }

  /** Takes the leading coordinate and two more, and the masses by leg. */
  public Drawn draw(Collider collider, UnitPoint point, List<Real> masses) {
    Real lead = point.lead();
    Drawn drawn = drawing.apply(new ToDraw(collider, lead, point.next(), point.next(), masses));
    point.setLead(drawn.lead);
    return drawn.with(lead, drawn.weight, drawn.nodes);
  }

  /** Its lead is what the choice has left of the leading coordinate. */
  private Drawn draw(ToDraw given) {
    Real s = given.collider.s();
    return choice.ofChosen(
        given.lead,
        channel -> {
          Draw remainder = choice.remainder(given.lead, channel);
          Drawn drawn =
              channel < sources.size()
                  ? draw(sources.get(channel), s, given.forLoss, given.forAngle, given.masses)
                  : new Drawn(
                      Real.ZERO, Real.ZERO, Real.ZERO, Real.ONE, cutoff, Real.ONE, List.of());
          List<Real> nodes = new ArrayList<>(remainder.nodes());
          nodes.addAll(Draw.padded(drawn.nodes, NODES));
          return drawn.with(
              remainder.value(), drawn.weight.over(choice.probability(channel)), nodes);
        });
  }

  /** No source has more than the squared mass s, which gives the least angle and the bound. */
  private Drawn draw(Source source, Real s, Real forLoss, Real forAngle, List<Real> masses) {
    Draw loss = source.loss.draw(forLoss);
    Real mass2 = masses.get(source.leg).square();
    Real needed = cutoff.over(loss.value().square()).max(mass2);
    Real most = reach(source, s, loss.value());
    Real least = needed.minus(mass2).over(most).min(Real.ONE);
    Real usual = source.isBeam() ? most : reach(source, Setting.WEAK_SCALE.real(), loss.value());
    Draw within =
        new TwoPoles(source.angle, needed.over(usual).min(Real.ONE), Real.ONE).draw(forAngle);
    Real range = Real.ONE.minus(least);
    Real angle = least.plus(range.times(within.value())).clamp(LEAST_ANGLE, 1 - LEAST_ANGLE);
    return new Drawn(
        Real.ZERO,
        loss.value(),
        angle,
        source.isBeam() ? Real.ONE.minus(loss.value()) : Real.ONE,
        new QuasiCollinear(loss.value(), angle.times(most).over(mass2)).hardness(mass2),
        range.over(source.loss.at(loss.value()).times(within.density())),
        Stream.concat(loss.nodes().stream(), within.nodes().stream()).toList());
  }

  /** Returns m² ν over the angle. An outgoing fermion has its dead cone after the emission. */
  private static Real reach(Source source, Real sourceMass2, Real loss) {
    return source.isBeam() ? sourceMass2 : sourceMass2.times(Real.ONE.minus(loss));
  }

  /**
   * Takes two coordinates.
   *
   * @param born at rest
   * @param collider with the photon
   */
  public Emitted emit(
      Drawn drawn, PhasePoint born, Collider collider, List<Real> masses, UnitPoint point) {
    return emission.apply(
        new ToEmit(
            drawn.lead,
            drawn.loss,
            drawn.angle,
            point.next(),
            point.next(),
            collider,
            masses,
            born.packed()));
  }

  private Emitted emit(ToEmit given) {
    AddedBack.Photon photon =
        new AddedBack.Photon(given.loss, given.angle, Elementary.direction(given.turns));
    PhasePoint born = given.born.point();
    Subtraction subtraction = new Subtraction(charges, channels, given.collider);
    Radiated chosen =
        choice.ofChosen(
            given.lead,
            channel ->
                channel < sources.size()
                    ? radiate(
                        sources.get(channel),
                        subtraction.dipoles().get(channel),
                        born,
                        photon,
                        given.masses)
                    : new Radiated(
                        born.outgoing(),
                        FourVector.atRest(Real.ZERO),
                        cutoff,
                        Real.ZERO,
                        Real.ZERO));
    Real beam = given.collider.beamEnergy();
    PhasePoint real = PhasePoint.of(beam, beam, chosen.outgoing).with(List.of(chosen.photon));
    List<Subtraction.CounterTerm> counterTerms = subtraction.counterTerms(real);
    List<Real> legs = new ArrayList<>(Collections.nCopies(charges.process().size(), Real.ZERO));
    Real own = Real.ZERO;
    for (int channel = 0; channel < sources.size(); channel++) {
      Mask isChosen = choice.chooses(given.lead, channel);
      legs.set(sources.get(channel).leg, isChosen.indicator());
      own = isChosen.select(counterTerms.get(channel).factor(), own);
    }
    return new Emitted(
        real,
        chosen.hardness,
        legs,
        given.forFlip.lessThan(chosen.flip),
        own.times(chosen.measure),
        counterTerms);
  }

  private static Radiated radiate(
      Source source, Dipole dipole, PhasePoint born, AddedBack.Photon photon, List<Real> masses) {
    Real positron = dipole.beamShare(0, photon.loss());
    Real electron = dipole.beamShare(1, photon.loss());
    PhasePoint moved = source.isBeam() ? born.alongZ(positron.over(electron).sqrt()) : born;
    Real sourceMass2 =
        born.twice(dipole.emitter(), dipole.spectator()).over(positron.times(electron));
    Real mass2 = masses.get(source.leg).square();
    QuasiCollinear massive =
        new QuasiCollinear(
            photon.loss(),
            photon.angle().times(reach(source, sourceMass2, photon.loss())).over(mass2));
    PhasePoint real = dipole.emit(moved, photon.loss(), photon.angle(), photon.azimuth());
    // The shares undo the larger flux of the Born term.
    Real measure = Emission.PHOTON_MEASURE.times(photon.loss()).times(sourceMass2);
    return new Radiated(
        real.outgoing(),
        real.photon(),
        massive.hardness(mass2),
        massive.flipOverBound().over(massive.overBound()),
        measure.times(positron.times(electron)).times(massive.overMassless()));
  }
}
