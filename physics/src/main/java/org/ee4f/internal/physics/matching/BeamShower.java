package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Matching;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.PowerLaw;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The softer photons of the beams. Each leaves the share 1 − loss of the squared collision energy,
 * so together they give the structure functions in leading logarithms, to all orders.
 */
public final class BeamShower {
  /** The most photons. An event has about 1.6 trials. */
  public static final int PHOTONS = 8;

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

  private record Given(Collider collider, Real limit, Real uniform, List<Real> seed) {}

  private final Density firstLoss;
  private final Stage<Given, Emitted> stage = Stage.of("beam shower", this::emit);

  /** Adds the grids of the first trial's loss to the table. */
  public BeamShower(Channels channels, TableLayout layout) {
    firstLoss =
        new BeamLoss(
            new PowerLaw(layout.grid("shower/soft"), trials(Collider.NOMINAL).rate()),
            channels,
            layout,
            "shower");
  }

  private static TrialPhotons trials(Collider collider) {
    TrialPhotons.Emitter beam =
        new TrialPhotons.Emitter(
            Setting.COUPLING.real().times(2), Setting.ELECTRON_MASS.real().square());
    return new TrialPhotons(beam, beam, collider.s());
  }

  /** Returns the photons below a hardness. It takes one coordinate and a seed. */
  public Emitted below(Collider collider, Real limit, UnitPoint point) {
    return stage.apply(new Given(collider, limit, point.next(), point.nextSeed()));
  }

  /** Returns the mean number of photons above a hardness. */
  public static Real countAbove(Collider collider, Real hardness) {
    Real mass2 = Setting.ELECTRON_MASS.real().square();
    return QuasiCollinear.countAbove(hardness, mass2, collider.s().plus(mass2))
        .times(Setting.COUPLING.real().times(Process.BEAMS));
  }

  private Emitted emit(Given given) {
    Collider collider = given.collider;
    TrialPhotons trials = trials(collider);
    Real s = collider.s();
    Draw first = firstLoss.draw(given.uniform);
    FourVector left = FourVector.atRest(collider.beamEnergy().times(2));
    Real share = Real.ONE;
    Real hardest = Real.ZERO;
    Real positron = Real.ONE;
    Real electron = Real.ONE;
    List<FourVector> photons = new ArrayList<>();
    for (TrialPhotons.Trial trial :
        trials.from(
            first.value(),
            PHOTONS,
            Matching.leastLoss(s),
            given.limit,
            new HashedNumbers(given.seed))) {
      ThreeVector own = ThreeVector.polar(trial.angle(), trial.azimuth());
      FourVector direction =
          new FourVector(
              Real.ONE, own.x(), own.y(), own.z().negateWhere(trial.isFromFirst().not()));
      Real loss = trial.isEmitted().keep(trial.loss());
      Real energy = loss.times(share).times(s).over(left.dot(direction).times(2));
      FourVector photon = direction.times(trial.isEmitted().keep(energy));
      photons.add(photon);
      left = left.minus(photon);
      share = share.times(Real.ONE.minus(loss));
      hardest = hardest.max(trial.isEmitted().keep(trial.hardness()));
      Mask flips = trial.isEmitted().and(trial.flips());
      positron = positron.negateWhere(flips.and(trial.isFromFirst()));
      electron = electron.negateWhere(flips.and(trial.isFromFirst().not()));
    }

    Real natural = PowerLaw.density(first.value(), trials.rate());
    return new Emitted(
        photons,
        left,
        share,
        hardest,
        List.of(positron, electron),
        natural.over(firstLoss.at(first.value())),
        first.nodes());
  }
}
