package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.Columns;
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

  private static final int NODES = 4;
  private static final int REAL_LEGS = PhasePoint.PHOTON + 1;

  /**
   * What is drawn before the collision energy is known.
   *
   * @param lead the coordinate that has chosen the channel
   * @param share of the squared collision energy that is left to the fermions
   * @param bound on the hardness
   * @param weight one over the density
   */
  public record Drawn(
      Real lead, Real loss, Real angle, Real share, Real bound, Real weight, List<Real> nodes) {}

  /**
   * The emission from a four-fermion point. Without a photon, only the first four fields count.
   *
   * @param real at rest, with a photon that may be 0
   * @param sources by leg, 1 if the photon is from there, and otherwise 0
   * @param flips where the source's helicity flips
   * @param factor turns dσ₀ over the Born term into the source's counter-term over its Born term
   * @param counterTerms as {@link Subtraction#counterTerms} gives them
   */
  public record Emitted(
      PhasePoint real,
      Real hardness,
      List<Real> sources,
      Mask flips,
      Real factor,
      Map<PhasePoint, Real> counterTerms) {}

  private record Source(int leg, Density loss, Grid angle) {
    boolean isBeam() {
      return leg < PhasePoint.BEAMS;
    }
  }

  private final Collider collider;
  private final Charges charges;
  private final Channels channels;
  private final Real cutoff;
  private final List<Source> sources = new ArrayList<>();
  private final Choice choice;
  private final UnaryOperator<List<Real>> drawing;
  private final Stage emission;

  /** Adds its grids to the table. They are those of the nominal energy, whatever the beams have. */
  public HardestPhoton(
      Collider nominal,
      Collider collider,
      Resummation.Matched matching,
      Charges charges,
      Channels channels,
      TableLayout layout) {
    this.collider = collider;
    this.charges = charges;
    this.channels = channels;
    cutoff = matching.leastHardness();
    for (int leg : charges.charged()) {
      String name = "hardest/" + leg;
      Real reach = leg < PhasePoint.BEAMS ? nominal.s() : nominal.weakScale();
      Density soft = new TwoPoles(layout.grid(name + "/soft"), cutoff.over(reach).sqrt(), Real.ONE);
      sources.add(
          new Source(
              leg,
              leg < PhasePoint.BEAMS ? new BeamLoss(soft, channels, nominal, layout, name) : soft,
              layout.grid(name + "/angle")));
    }
    choice =
        layout.choice(
            "hardest",
            DoubleStream.concat(
                    sources.stream().mapToDouble(source -> source.isBeam() ? BEAM_WEIGHT : 0.5),
                    DoubleStream.of(QUIET_WEIGHT))
                .toArray());
    drawing = collider.stage("hardest photon", 3 + PhasePoint.PHOTON, (own, x) -> draw(own.s(), x));
    emission =
        Stage.trace(
            "hardest emission",
            6 + PhasePoint.PHOTON + PhasePoint.PACKED,
            x -> emit(new Columns(x)));
  }

  /** Takes the leading coordinate and two more, and the masses by leg. */
  public Drawn draw(UnitPoint point, List<Real> masses) {
    Real lead = point.lead();
    List<Real> arguments = new ArrayList<>(List.of(lead, point.next(), point.next()));
    arguments.addAll(masses);
    Columns x = new Columns(drawing.apply(arguments));
    point.setLead(x.number());
    return new Drawn(lead, x.number(), x.number(), x.number(), x.number(), x.number(), x.rest());
  }

  private List<Real> draw(Real s, Columns given) {
    Real lead = given.number();
    Real forLoss = given.number();
    Real forAngle = given.number();
    List<Real> masses = given.rest();
    return choice.ofChosen(
        lead,
        channel -> {
          Draw remainder = choice.remainder(lead, channel);
          Drawn drawn =
              channel < sources.size()
                  ? draw(sources.get(channel), s, forLoss, forAngle, masses)
                  : new Drawn(lead, Real.ZERO, Real.ZERO, Real.ONE, cutoff, Real.ONE, List.of());
          List<Real> results =
              new ArrayList<>(
                  List.of(remainder.value(), drawn.loss, drawn.angle, drawn.share, drawn.bound));
          results.add(drawn.weight.over(choice.probability(channel)));
          results.addAll(remainder.nodes());
          results.addAll(drawn.nodes);
          results.addAll(Collections.nCopies(NODES - 1 - drawn.nodes.size(), Real.of(-1)));
          return results;
        });
  }

  /** No source has more than the squared mass s, which gives the least angle and the bound. */
  private Drawn draw(Source source, Real s, Real forLoss, Real forAngle, List<Real> masses) {
    Draw loss = source.loss.draw(forLoss);
    Real mass2 = masses.get(source.leg).square();
    Real needed = cutoff.over(loss.value().square()).max(mass2);
    Real most = reach(source, s, loss.value());
    Real least = needed.minus(mass2).over(most).min(Real.ONE);
    Real usual = source.isBeam() ? most : reach(source, collider.weakScale(), loss.value());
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
   * @param beamEnergy of the collision with the photon, at rest
   */
  public Emitted emit(
      Drawn drawn, PhasePoint born, Real beamEnergy, List<Real> masses, UnitPoint point) {
    List<Real> arguments =
        new ArrayList<>(
            List.of(drawn.lead, drawn.loss, drawn.angle, point.next(), point.next(), beamEnergy));
    arguments.addAll(masses);
    arguments.addAll(born.packed());
    Columns x = new Columns(emission.apply(arguments));
    Map<PhasePoint, Real> counterTerms = new LinkedHashMap<>();
    while (counterTerms.size() < sources.size()) {
      counterTerms.put(new PhasePoint(x.vectors(PhasePoint.PHOTON)), x.number());
    }
    return new Emitted(
        new PhasePoint(x.vectors(REAL_LEGS)),
        x.number(),
        x.numbers(PhasePoint.PHOTON),
        x.number().greaterThan(0),
        x.number(),
        counterTerms);
  }

  private List<Real> emit(Columns given) {
    Real lead = given.number();
    AddedBack.Photon photon =
        new AddedBack.Photon(given.number(), given.number(), Elementary.direction(given.number()));
    Real forFlip = given.number();
    Real beamEnergy = given.number();
    List<Real> masses = given.numbers(PhasePoint.PHOTON);
    PhasePoint born = given.born();
    Subtraction subtraction =
        new Subtraction(charges, channels, collider.withBeamEnergy(beamEnergy));
    Columns chosen =
        new Columns(
            choice.ofChosen(
                lead,
                channel ->
                    channel < sources.size()
                        ? emit(channel, subtraction, born, photon, masses)
                        : withoutPhoton(born)));
    PhasePoint real = PhasePoint.of(beamEnergy, beamEnergy, chosen.vectors(REAL_LEGS - 2));
    List<Real> results = new ArrayList<>();
    List<Real> legs = new ArrayList<>(Collections.nCopies(PhasePoint.PHOTON, Real.ZERO));
    Real own = Real.ZERO;
    int channel = 0;
    for (Map.Entry<PhasePoint, Real> term : subtraction.counterTerms(real).entrySet()) {
      results.addAll(term.getKey().components());
      results.add(term.getValue());
      Mask isChosen = choice.chooses(lead, channel);
      legs.set(sources.get(channel++).leg, isChosen.indicator());
      own = isChosen.select(term.getValue(), own);
    }
    results.addAll(real.components());
    results.add(chosen.number());
    results.addAll(legs);
    results.add(forFlip.lessThan(chosen.number()).indicator());
    results.add(own.times(chosen.number()));
    return results;
  }

  /** Returns the outgoing momenta, the hardness, the probability of a flip, and the measure. */
  private List<Real> emit(
      int channel,
      Subtraction subtraction,
      PhasePoint born,
      AddedBack.Photon photon,
      List<Real> masses) {
    Source source = sources.get(channel);
    Dipole dipole = subtraction.dipoles().get(channel);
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
    List<Real> results =
        new ArrayList<>(
            PhasePoint.components(
                dipole.emit(moved, photon.loss(), photon.angle(), photon.azimuth())));
    results.add(massive.hardness(mass2));
    results.add(massive.flipOverBound().over(massive.overBound()));
    // The shares undo the larger flux of the Born term.
    Real measure = Emission.PHOTON_MEASURE.times(photon.loss()).times(sourceMass2);
    results.add(measure.times(positron.times(electron)).times(massive.overMassless()));
    return results;
  }

  private List<Real> withoutPhoton(PhasePoint born) {
    List<Real> results = new ArrayList<>(PhasePoint.components(born.outgoing()));
    results.addAll(FourVector.atRest(Real.ZERO).components());
    results.addAll(List.of(cutoff, Real.ZERO, Real.ZERO));
    return results;
  }
}
