package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.sampling.PowerLaw;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The photons of two fermions, as a Poisson process in the order of falling loss. Trials are drawn
 * from the bound of {@link QuasiCollinear} and thinned. They end after a fixed number, which raises
 * the least loss in the rare event that has more.
 */
final class TrialPhotons {
  /**
   * A fermion that radiates.
   *
   * @param strength α q²/π
   * @param mass2 any positive number if it has no charge
   */
  record Emitter(Real strength, Real mass2) {}

  /**
   * A trial.
   *
   * @param angle m² ν over the squared mass of the two fermions
   * @param azimuth cos + i sin
   */
  record Trial(
      Mask isFromFirst,
      Real loss,
      Real angle,
      Complex azimuth,
      Real hardness,
      Mask isEmitted,
      Mask flips) {}

  private final Emitter first;
  private final Emitter second;
  private final Real pairMass2;

  TrialPhotons(Emitter first, Emitter second, Real pairMass2) {
    this.first = first;
    this.second = second;
    this.pairMass2 = pairMass2;
  }

  private Real logarithm(Emitter emitter) {
    return Logarithms.log(pairMass2.over(emitter.mass2).plus(1));
  }

  private Real rate(Emitter emitter) {
    return emitter.strength.times(logarithm(emitter));
  }

  /** Returns the trials for each unit of ln(loss). */
  Real rate() {
    return rate(first).plus(rate(second));
  }

  /** Returns the loss of the trial after one, or of the first trial after 1. */
  Real lossAfter(Real loss, Real uniform) {
    return loss.times(PowerLaw.root(uniform, rate()));
  }

  /** Returns some trials. Those emit that lie above a loss and below a hardness. */
  List<Trial> from(Real firstLoss, int count, Real leastLoss, Real limit, HashedNumbers random) {
    List<Trial> trials = new ArrayList<>();
    Real loss = firstLoss;
    while (trials.size() < count) {
      Real place = random.next().times(rate());
      Mask isFromFirst = place.lessThan(rate(first));
      Real logarithm =
          isFromFirst
              .select(place, place.minus(rate(first)))
              .over(isFromFirst.select(first.strength, second.strength));
      QuasiCollinear photon = new QuasiCollinear(loss, Elementary.exp(logarithm).minus(1).abs());
      Real mass2 = isFromFirst.select(first.mass2, second.mass2);
      Real thinning = random.next();
      Mask isEmitted =
          loss.greaterThan(leastLoss)
              .and(photon.hardness(mass2).lessThan(limit))
              .and(thinning.lessThan(photon.overBound()));
      trials.add(
          new Trial(
              isFromFirst,
              loss,
              photon.spread().times(mass2).over(pairMass2).min(Real.ONE),
              Elementary.direction(random.next()),
              photon.hardness(mass2),
              isEmitted,
              thinning.lessThan(photon.flipOverBound())));
      loss = lossAfter(loss, random.next());
    }
    return trials;
  }
}
