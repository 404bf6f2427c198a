package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.Columns;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.PowerLaw;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * The softer photons of the beams. Each leaves the share 1 − loss of the squared collision energy,
 * so together they give the structure functions in leading logarithms, to all orders.
 */
public final class BeamShower {
  /** The most photons. An event has about 1.6 trials. */
  public static final int PHOTONS = 8;

  private static final int SCALARS = 4;

  /**
   * The photons of an event. One that was not emitted is 0.
   *
   * @param left the total momentum of the collision after them
   * @param share its square over s
   * @param hardest the largest hardness
   * @param helicities by beam, −1 if its helicity was flipped, and otherwise 1
   * @param weight makes up for the adapted density of the first trial
   */
  public record Emitted(
      List<FourVector> photons,
      FourVector left,
      Real share,
      Real hardest,
      List<Real> helicities,
      Real weight,
      List<Real> nodes) {}

  private final Collision collision;
  private final Resummation.Matched matching;

  private final Density firstLoss;
  private final UnaryOperator<List<Real>> stage;

  /** Adds the grids of the first trial's loss to the table. */
  public BeamShower(
      Collision collision,
      Collider collider,
      Resummation.Matched matching,
      Channels channels,
      TableLayout layout) {
    this.collision = collision;
    this.matching = matching;

    firstLoss =
        new BeamLoss(
            new PowerLaw(layout.grid("shower/soft"), trials(collision.collider()).rate()),
            channels,
            collision.collider(),
            layout,
            "shower");
    stage =
        collider.stage(
            "beam shower",
            2 + HashedNumbers.SEED,
            (own, x) -> emit(own, x.number(), x.number(), new HashedNumbers(x.rest())));
  }

  private TrialPhotons trials(Collider collider) {
    TrialPhotons.Emitter beam =
        new TrialPhotons.Emitter(collision.coupling().times(2), collision.electronMass().square());
    return new TrialPhotons(beam, beam, collider.s());
  }

  /** Returns the photons below a hardness. It takes one coordinate and a seed. */
  public Emitted below(Real limit, UnitPoint point) {
    List<Real> arguments = new ArrayList<>(List.of(limit, point.next()));
    arguments.addAll(point.nextSeed());
    Columns results = new Columns(stage.apply(arguments));
    List<FourVector> photons = results.vectors(PHOTONS);
    FourVector left = results.vector();
    List<Real> scalars = results.numbers(SCALARS);
    return new Emitted(
        photons,
        left,
        scalars.get(0),
        scalars.get(1),
        scalars.subList(2, SCALARS),
        results.number(),
        results.rest());
  }

  /** Returns the mean number of photons above a hardness. */
  public Real countAbove(Collider collider, Real hardness) {
    Real mass2 = collision.electronMass().square();
    return QuasiCollinear.countAbove(hardness, mass2, collider.s().plus(mass2))
        .times(collision.coupling().times(PhasePoint.BEAMS));
  }

  private List<Real> emit(Collider collider, Real limit, Real uniform, HashedNumbers random) {
    TrialPhotons trials = trials(collider);
    Real s = collider.s();
    Draw first = firstLoss.draw(uniform);
    FourVector left = FourVector.atRest(collider.beamEnergy().times(2));
    Real share = Real.ONE;
    Real hardest = Real.ZERO;
    Real positron = Real.ONE;
    Real electron = Real.ONE;
    List<Real> results = new ArrayList<>();
    for (TrialPhotons.Trial trial :
        trials.from(first.value(), PHOTONS, matching.leastLoss(s), limit, random)) {
      ThreeVector own = ThreeVector.polar(trial.angle(), trial.azimuth());
      FourVector direction =
          new FourVector(
              Real.ONE, own.x(), own.y(), own.z().negateWhere(trial.isFromFirst().not()));
      Real loss = trial.isEmitted().keep(trial.loss());
      Real energy = loss.times(share).times(s).over(left.dot(direction).times(2));
      FourVector photon = direction.times(trial.isEmitted().keep(energy));
      results.addAll(photon.components());
      left = left.minus(photon);
      share = share.times(Real.ONE.minus(loss));
      hardest = hardest.max(trial.isEmitted().keep(trial.hardness()));
      Mask flips = trial.isEmitted().and(trial.flips());
      positron = positron.negateWhere(flips.and(trial.isFromFirst()));
      electron = electron.negateWhere(flips.and(trial.isFromFirst().not()));
    }
    results.addAll(left.components());
    Real natural = PowerLaw.density(first.value(), trials.rate());
    results.addAll(
        List.of(share, hardest, positron, electron, natural.over(firstLoss.at(first.value()))));
    results.addAll(first.nodes());
    return results;
  }
}
