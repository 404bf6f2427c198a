package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.phasespace.Columns;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.DecayEmission;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The softer photons of a pair of outgoing fermions. A photon takes its loss from what is left of
 * its emitter, so a collinear one changes nothing else. The pair with all its photons keeps its
 * total momentum, which is that of its resonance.
 */
public final class DecayShower {
  /** The most photons, the hardest included. A pair has about 0.4 trials. */
  public static final int PHOTONS = 5;

  private static final int PAIR = 2;

  /** A fermion with its squared charge and its mass. */
  public record Fermion(FourVector momentum, Real charge2, Real mass) {}

  /**
   * The products of a decay. A photon that was not emitted is 0.
   *
   * @param fermions on their mass shell
   * @param helicities by fermion, −1 if its helicity was flipped, and otherwise 1
   */
  public record Emitted(
      List<FourVector> fermions, List<FourVector> photons, List<Real> helicities) {}

  private final Stage stage;

  public DecayShower(Collision collision, Resummation.Matched matching) {
    Real leastLoss = matching.leastLoss(collision.collider().weakScale());
    stage =
        Stage.trace(
            "decay shower",
            6 * PAIR + 5 + HashedNumbers.SEED,
            x -> emit(new Columns(x), collision.coupling().times(2), leastLoss));
  }

  /**
   * Returns the products after all photons below a hardness. It takes a seed.
   *
   * @param pair with massless momenta
   * @param hardest the hardest photon if it comes from this pair, and otherwise 0
   */
  public Emitted below(Real limit, List<Fermion> pair, FourVector hardest, UnitPoint point) {
    if (pair.stream().allMatch(fermion -> fermion.charge2.isZero())) {
      return new Emitted(
          pair.stream().map(Fermion::momentum).toList(),
          Collections.nCopies(PHOTONS, hardest),
          List.of(Real.ONE, Real.ONE));
    }
    List<Real> arguments = new ArrayList<>();
    for (Fermion fermion : pair) {
      arguments.addAll(fermion.momentum.components());
      arguments.addAll(List.of(fermion.charge2, fermion.mass));
    }
    arguments.addAll(hardest.components());
    arguments.add(limit);
    arguments.addAll(point.nextSeed());
    Columns results = new Columns(stage.apply(arguments));
    return new Emitted(results.vectors(PAIR), results.vectors(PHOTONS), results.rest());
  }

  private static List<Real> emit(Columns given, Real strength, Real leastLoss) {
    Fermion first = new Fermion(given.vector(), given.number(), given.number());
    Fermion second = new Fermion(given.vector(), given.number(), given.number());
    List<FourVector> photons = new ArrayList<>(List.of(given.vector()));
    FourVector total = first.momentum.plus(second.momentum).plus(photons.get(0));
    Real limit = given.number();
    HashedNumbers random = new HashedNumbers(given.rest());
    TrialPhotons trials =
        new TrialPhotons(
            emitter(first, strength),
            emitter(second, strength),
            first.momentum.dot(second.momentum).times(2).abs());
    List<Real> shares = new ArrayList<>(List.of(Real.ONE, Real.ONE));
    List<Real> helicities = new ArrayList<>(shares);
    Real firstLoss = trials.lossAfter(Real.ONE, random.next());
    for (TrialPhotons.Trial trial : trials.from(firstLoss, PHOTONS - 1, leastLoss, limit, random)) {
      Real before = trial.isFromFirst().select(shares.get(0), shares.get(1));
      Real after = before.times(Real.ONE.minus(trial.loss()));
      // The dead cone opens as the fermion loses energy.
      Real angle = trial.angle().over(after.square());
      Mask isEmitted = trial.isEmitted().and(angle.lessThan(1));
      Real fromFirst = trial.isFromFirst().select(angle, Real.ONE.minus(angle)).clamp(0, 1);
      photons.add(
          DecayEmission.between(first.momentum, second.momentum, fromFirst, trial.azimuth())
              .times(isEmitted.keep(before.minus(after))));
      for (int i = 0; i < PAIR; i++) {
        Mask isOwn = isEmitted.and(i == 0 ? trial.isFromFirst() : trial.isFromFirst().not());
        shares.set(i, isOwn.select(after, shares.get(i)));
        helicities.set(i, helicities.get(i).negateWhere(isOwn.and(trial.flips())));
      }
    }
    photons.addAll(
        0, List.of(first.momentum.times(shares.get(0)), second.momentum.times(shares.get(1))));
    List<FourVector> products = MassShell.fit(photons, first.mass, second.mass, total);
    return Stream.concat(PhasePoint.components(products).stream(), helicities.stream()).toList();
  }

  private static TrialPhotons.Emitter emitter(Fermion fermion, Real strength) {
    return new TrialPhotons.Emitter(
        strength.times(fermion.charge2),
        fermion.mass.greaterThan(0).select(fermion.mass.square(), Real.ONE));
  }
}
