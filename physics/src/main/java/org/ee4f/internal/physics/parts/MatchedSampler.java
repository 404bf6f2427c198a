package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.matching.BeamShower;
import org.ee4f.internal.physics.matching.DecayShower;
import org.ee4f.internal.physics.matching.FlavourChoice;
import org.ee4f.internal.physics.matching.HardestPhoton;
import org.ee4f.internal.physics.matching.Sudakov;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.Columns;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.Recoil;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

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

  private final Ingredients from;
  private final Real cutoff;
  private final FlavourChoice flavours;
  private final HardestPhoton hardest;
  private final BeamShower beams;
  private final DecayShower decays;
  private final UnaryOperator<List<Real>> factors;

  /** Adds its grids to the table. */
  MatchedSampler(Ingredients from, TableLayout layout) {
    this.from = from;
    Collision collision = from.collision();
    Resummation.Matched matching = (Resummation.Matched) collision.technique().resummation();
    cutoff = matching.leastHardness();
    flavours = new FlavourChoice(collision, matching.masses(), layout);
    hardest =
        new HardestPhoton(
            collision.collider(),
            from.collider(),
            matching,
            from.charges(),
            from.channels(),
            layout);
    beams = new BeamShower(collision, from.collider(), matching, from.channels(), layout);
    decays = new DecayShower(collision, matching);
    factors =
        from.collider().stage("sudakov", 4 + PhasePoint.PHOTON + PhasePoint.PACKED, this::factors);
  }

  /**
   * Returns Δ, and K without the loop and its endpoint terms. The beams have radiated up to a bound
   * on t, so Δ is divided by the probability that they have no photon between t and that.
   */
  private List<Real> factors(Collider collider, Columns given) {
    Real hardness = given.number();
    Real between =
        beams.countAbove(collider, hardness).minus(beams.countAbove(collider, given.number()));
    List<Real> direction = given.numbers(2);
    List<Real> masses = given.numbers(PhasePoint.PHOTON);
    PhasePoint born = given.born();
    Sudakov sudakov = new Sudakov(born, from.charges(), from.channels(), collider);
    Real coupling = from.collision().coupling();
    Real photons = sudakov.whole(from.collision().scale(), direction.get(0), direction.get(1));
    return List.of(
        Elementary.exp(between.minus(sudakov.countAbove(hardness, masses).times(coupling))),
        photons.minus(from.endpoint(born)).times(coupling).plus(1).plus(from.thresholdTerms(born)));
  }

  Drawn draw(UnitPoint point) {
    FlavourChoice.Chosen chosen = flavours.choose(point.spare());
    List<Real> masses = chosen.masses();
    HardestPhoton.Drawn photon = hardest.draw(point, masses);
    BeamShower.Emitted softer = beams.below(photon.bound(), point);
    Real share = softer.share().times(photon.share()).sqrt();
    BornEvent born = from.place(from.fermions().draw(point), share, share);
    Real beamEnergy = from.collider().beamEnergy().times(softer.share().sqrt());
    HardestPhoton.Emitted emitted = hardest.emit(photon, born.point(), beamEnergy, masses, point);

    List<Real> arguments =
        new ArrayList<>(List.of(emitted.hardness(), photon.bound(), point.spare(), point.spare()));
    arguments.addAll(masses);
    arguments.addAll(born.point().packed());
    List<Real> sudakovAndFactor = factors.apply(arguments);

    List<Real> helicities = new ArrayList<>(softer.helicities());
    PhasePoint event = withAllPhotons(emitted, softer, masses, helicities, point);
    Arrays.stream(PhasePoint.members((1 << PhasePoint.PHOTON) - 1))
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
        from.collision()
            .polarisation()
            .weights(
                chosen.isMirrored().select(helicities.get(1), helicities.get(0)),
                chosen.isMirrored().select(helicities.get(0), helicities.get(1)));

    Real weight =
        born.measure()
            .times(photon.weight().times(softer.weight()))
            .times(sudakovAndFactor.get(0))
            .times(photon.loss().greaterThan(0).select(emission(emitted, polarisation), Real.ONE));
    Mask isOrdered =
        emitted
            .hardness()
            .lessThan(cutoff.max(softer.hardest()))
            .not()
            .and(photon.weight().greaterThan(0));
    Mask isClosed =
        isClosed(born.point(), masses).or(from.collider().poles().isDeepWithin(emitted.real()));
    WeightedPoint measure =
        new WeightedPoint(
            List.of(from.term(event, isOrdered.and(isClosed.not()), weight)),
            Stream.of(born.nodes(), photon.nodes(), softer.nodes()).flatMap(List::stream).toList(),
            Mask.NOWHERE,
            isOrdered.and(isClosed),
            Real.ZERO);
    return new Drawn(
        new LoopSite(born.point(), polarisation, born.squares(), sudakovAndFactor.get(1), measure),
        chosen.member(),
        helicities.subList(PhasePoint.BEAMS, PhasePoint.PHOTON));
  }

  /** Returns the source's share of the emission over its Born term. */
  private Real emission(HardestPhoton.Emitted emitted, Helicities polarisation) {
    Real counterTerms = Real.ZERO;
    for (Map.Entry<PhasePoint, Real> term : emitted.counterTerms().entrySet()) {
      Real square = from.amplitudes().tree(term.getKey()).dot(polarisation);
      counterTerms = counterTerms.plus(square.times(term.getValue()));
    }
    Real real = from.amplitudes().tree(emitted.real()).dot(polarisation);
    return real.times(from.collision().couplingRatio()).times(emitted.factor()).over(counterTerms);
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
    FourVector photon = real.leg(PhasePoint.PHOTON);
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
          decays.below(emitted.hardness(), fermions, photon.times(isSource), point);
      outgoing.addAll(decay.fermions());
      photons.addAll(decay.photons());
      helicities.addAll(decay.helicities());
    }
    outgoing.addAll(photons);
    outgoing.add(photon.times(emitted.sources().get(0).plus(emitted.sources().get(1))));
    outgoing.addAll(softer.photons());
    return PhasePoint.of(beam, beam, outgoing);
  }
}
