package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Matching;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.matching.BeamShower;
import org.ee4f.internal.physics.matching.DecayShower;
import org.ee4f.internal.physics.matching.FlavourChoice;
import org.ee4f.internal.physics.matching.HardestPhoton;
import org.ee4f.internal.physics.matching.Sudakov;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.physics.phasespace.Recoil;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * Points of the matched cross section, which is
 *
 * <pre>
 * K B Δ(t₀) ⊗ shower(t₀) + Σ_sources ∫ K R Δ(t) ⊗ shower(t)
 * </pre>
 *
 * with the Born term B, a source's share R of the emission, its hardness t above the cutoff t₀, and
 * K and Δ of {@link Sudakov}. The shower has the softer photons, and the probability 1.
 */
final class MatchedSampler {
  /**
   * A point. Its event has the photons of each pair's {@link DecayShower}, and then the others.
   *
   * @param member the number of its final state among the flavours
   * @param helicities by outgoing fermion, −1 if a photon has flipped it, and otherwise 1
   */
  record Drawn(LoopSite site, Real member, List<Real> helicities) {}

  /**
   * What the factors of a point follow from.
   *
   * @param bound the beams have radiated up to this hardness
   */
  private record Given(
      Collider collider,
      Real hardness,
      Real bound,
      Real forAngle,
      Real turns,
      List<Real> masses,
      PhasePoint.Packed born) {}

  /** Δ, and K without the loop and its endpoint terms. */
  private record Factors(Real sudakov, Real tree) {}

  private final Ingredients from;

  private final FlavourChoice flavours;
  private final HardestPhoton hardest;
  private final BeamShower beams;

  private final Stage<Given, Factors> factors = Stage.of("sudakov", this::factors);

  /** Adds its grids to the table. */
  MatchedSampler(Ingredients from) {
    this.from = from;
    flavours = new FlavourChoice(from.recipe().process(), from.layout());
    hardest = new HardestPhoton(from.charges(), from.channels(), from.layout());
    beams = new BeamShower(from.channels(), from.layout());
  }

  /** Δ is divided by the probability that the beams have no photon between t and their bound. */
  private Factors factors(Given given) {
    Real between =
        BeamShower.countAbove(given.collider, given.hardness)
            .minus(BeamShower.countAbove(given.collider, given.bound));
    PhasePoint born = given.born.point();
    Sudakov sudakov = new Sudakov(born, from.charges(), from.channels());
    Real coupling = Setting.COUPLING.real();
    Real photons = sudakov.whole(Setting.SCALE.real(), given.forAngle, given.turns);
    return new Factors(
        Elementary.exp(
            between.minus(sudakov.countAbove(given.hardness, given.masses).times(coupling))),
        photons.minus(from.endpoint(born)).times(coupling).plus(1).plus(from.thresholdTerms(born)));
  }

  Drawn draw(UnitPoint point) {
    FlavourChoice.Chosen chosen = flavours.choose(point.spare());
    List<Real> masses = chosen.masses();
    HardestPhoton.Drawn photon = hardest.draw(from.collider(), point, masses);
    BeamShower.Emitted softer = beams.below(from.collider(), photon.bound(), point);
    Real share = softer.share().times(photon.share()).sqrt();
    BornEvent born = from.place(from.shape(point), share, share);
    Collider left = new Collider(from.collider().beamEnergy().times(softer.share().sqrt()));
    HardestPhoton.Emitted emitted = hardest.emit(photon, born.point(), left, masses, point);

    Factors own =
        factors.apply(
            new Given(
                from.collider(),
                emitted.hardness(),
                photon.bound(),
                point.spare(),
                point.spare(),
                masses,
                born.point().packed()));

    List<Real> helicities = new ArrayList<>(softer.helicities());
    PhasePoint event = withAllPhotons(emitted, softer, masses, helicities, point);
    IntStream.range(0, helicities.size())
        .forEach(
            leg ->
                helicities.set(
                    leg,
                    helicities
                        .get(leg)
                        .negateWhere(
                            emitted.flips().and(emitted.sources().get(leg).greaterThan(0)))));
    // The CP image of a photon from the positron is one from the electron.
    Helicities polarisation =
        Polarisation.weights(
            chosen.isMirrored().select(helicities.get(1), helicities.get(0)),
            chosen.isMirrored().select(helicities.get(0), helicities.get(1)));

    Real weight =
        born.measure()
            .times(photon.weight().times(softer.weight()))
            .times(own.sudakov)
            .times(photon.loss().greaterThan(0).select(emission(emitted, polarisation), Real.ONE));
    Mask isOrdered =
        emitted
            .hardness()
            .lessThan(Matching.leastHardness().max(softer.hardest()))
            .not()
            .and(photon.weight().greaterThan(0));
    Mask isClosed =
        isClosed(born.point(), masses)
            .or(PhotonPoles.isDeepWithin(from.recipe().process(), emitted.real()));
    WeightedPoint measure =
        new WeightedPoint(
            List.of(from.term(event, isOrdered.and(isClosed.not()), weight)),
            Stream.of(born.nodes(), photon.nodes(), softer.nodes()).flatMap(List::stream).toList(),
            Mask.NOWHERE,
            isOrdered.and(isClosed),
            Real.ZERO);
    return new Drawn(
        new LoopSite(born.point(), polarisation, born.squares(), own.tree, measure),
        chosen.member(),
        helicities.subList(Process.BEAMS, helicities.size()));
  }

  /** Returns the source's share of the emission over its Born term. */
  private Real emission(HardestPhoton.Emitted emitted, Helicities polarisation) {
    Real counterTerms = Real.ZERO;
    for (Subtraction.CounterTerm term : emitted.counterTerms()) {
      Real square = from.amplitudes().tree(term.born()).dot(polarisation);
      counterTerms = counterTerms.plus(square.times(term.factor()));
    }
    Real real = from.amplitudes().tree(emitted.real()).dot(polarisation);
    return real.times(Setting.COUPLING_RATIO.real()).times(emitted.factor()).over(counterTerms);
  }

  /** Returns where a pair is too light for the masses of its fermions. */
  private Mask isClosed(PhasePoint born, List<Real> masses) {
    return from.subtraction().pairs().stream()
        .map(PhasePoint::members)
        .map(x -> born.twice(x[0], x[1]).lessThan(masses.get(x[0]).plus(masses.get(x[1])).square()))
        .reduce(Mask.NOWHERE, Mask::or);
  }

  /**
   * Returns the event in the collider's frame, and adds the helicities of the outgoing fermions.
   */
  private PhasePoint withAllPhotons(
      HardestPhoton.Emitted emitted,
      BeamShower.Emitted softer,
      List<Real> masses,
      List<Real> helicities,
      UnitPoint point) {
    FourVector atRest = FourVector.atRest(emitted.real().leg(0).e().times(2));
    Real beam = from.collider().beamEnergy();
    PhasePoint real =
        PhasePoint.of(beam, beam, Recoil.between(emitted.real().outgoing(), atRest, softer.left()));
    FourVector photon = Recoil.between(emitted.real().photons(), atRest, softer.left()).get(0);
    List<FourVector> outgoing = new ArrayList<>();
    List<FourVector> photons = new ArrayList<>();
    for (int pair : from.subtraction().pairs()) {
      List<DecayShower.Fermion> fermions = new ArrayList<>();
      Real isSource = Real.ZERO;
      for (int leg : PhasePoint.members(pair)) {
        fermions.add(
            new DecayShower.Fermion(
                real.leg(leg), from.charges().of(leg).square(), masses.get(leg)));
        isSource = isSource.plus(emitted.sources().get(leg));
      }
      DecayShower.Emitted decay =
          DecayShower.below(emitted.hardness(), fermions, photon.times(isSource), point);
      outgoing.addAll(decay.fermions());
      photons.addAll(decay.photons());
      helicities.addAll(decay.helicities());
    }
    photons.add(photon.times(emitted.sources().get(0).plus(emitted.sources().get(1))));
    photons.addAll(softer.photons());
    return PhasePoint.of(beam, beam, outgoing).with(photons);
  }
}
