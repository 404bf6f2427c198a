package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.collision.Matching;
import org.ee4f.internal.physics.collision.Setting;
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

  private record Given(List<Fermion> pair, FourVector hardest, Real limit, List<Real> seed) {}

  private static final Stage<Given, Emitted> STAGE = Stage.of("decay shower", DecayShower::emit);

  private DecayShower() {}

  /**
   * Returns the products after all photons below a hardness. It takes a seed.
   *
   * @param pair with massless momenta
   * @param hardest the hardest photon if it comes from this pair, and otherwise 0
   */
  public static Emitted below(Real limit, List<Fermion> pair, FourVector hardest, UnitPoint point) {
    if (pair.stream().allMatch(fermion -> fermion.charge2.isZero())) {
      return new Emitted(
          pair.stream().map(Fermion::momentum).toList(),
          Collections.nCopies(PHOTONS, hardest),
          List.of(Real.ONE, Real.ONE));
    }
    return STAGE.apply(new Given(pair, hardest, limit, point.nextSeed()));
  }

  private static Emitted emit(Given given) {
    Fermion first = given.pair.get(0);
    Fermion second = given.pair.get(1);
    List<FourVector> photons = new ArrayList<>(List.of(given.hardest));
    FourVector total = first.momentum.plus(second.momentum).plus(given.hardest);
    HashedNumbers random = new HashedNumbers(given.seed);
    Real strength = Setting.COUPLING.real().times(2);
    Real leastLoss = Matching.leastLoss(Setting.WEAK_SCALE.real());
    TrialPhotons trials =
        new TrialPhotons(
            emitter(first, strength),
            emitter(second, strength),
            first.momentum.dot(second.momentum).times(2).abs());
    List<Real> shares = new ArrayList<>(List.of(Real.ONE, Real.ONE));
    List<Real> helicities = new ArrayList<>(shares);
    Real firstLoss = trials.lossAfter(Real.ONE, random.next());
    for (TrialPhotons.Trial trial :
        trials.from(firstLoss, PHOTONS - 1, leastLoss, given.limit, random)) {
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
    return new Emitted(
        products.subList(0, PAIR), products.subList(PAIR, products.size()), helicities);
  }

  private static TrialPhotons.Emitter emitter(Fermion fermion, Real strength) {
    return new TrialPhotons.Emitter(
        strength.times(fermion.charge2),
        fermion.mass.greaterThan(0).select(fermion.mass.square(), Real.ONE));
  }
}
