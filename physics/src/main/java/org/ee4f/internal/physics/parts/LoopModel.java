package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.Coulomb;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;

/**
 * A control variate for the loop and its endpoint terms: a linear combination of tree-level
 * functions, whose coefficients a run fits to some loops. It is subtracted from the loop and added
 * back on many cheap points, so a poor fit costs time and no accuracy.
 *
 * <p>The functions are those that the loop is known to contain. Corrections to couplings and
 * propagators rescale single diagrams. Soft and collinear bosons give logarithms of the invariants.
 * Photons that span a resonance give logarithms of its distance from the pole.
 */
public final class LoopModel {
  /** The name of the coefficients among what an integral has learnt. */
  public static final String COEFFICIENTS = "loop model";

  private final Ingredients from;
  private final Stage<Given, Real> stage = Stage.of(COEFFICIENTS, this::combined);

  private record Given(PhasePoint.Packed point, List<Complex> parts) {}

  LoopModel(Ingredients from) {
    this.from = from;
  }

  /**
   * Returns the weights of the parts of the Born term, which beyond CC11 are summed over the
   * positron.
   */
  Helicities weights() {
    return from.recipe().history().isCc11()
        ? Polarisation.weights()
        : Polarisation.weights(Real.ZERO, Real.ONE);
  }

  /** Returns the model, in the units of a squared amplitude. */
  Real at(PhasePoint point) {
    return stage.apply(new Given(point.packed(), from.amplitudes().bornParts(point)));
  }

  private Real combined(Given given) {
    List<Real> basis = basis(given.point.point(), given.parts);
    int coefficients = from.layout().numbers(COEFFICIENTS, basis.size());
    Real sum = Real.ZERO;
    for (int i = 0; i < basis.size(); i++) {
      sum = sum.plus(basis.get(i).times(Table.entry(coefficients + i)));
    }
    return sum;
  }

  /** Returns the functions, in the units of a squared amplitude. */
  List<Real> basis(PhasePoint point) {
    return basis(point, from.amplitudes().bornParts(point));
  }

  private List<Real> basis(PhasePoint point, List<Complex> shares) {
    List<Real> angles = productionLogarithms(point);
    List<Real> basis = new ArrayList<>();
    Real born = Real.ZERO;
    for (int i = 0; i < shares.size(); i++) {
      Complex share =
          shares.get(i).times(2 * i < shares.size() ? weights().left() : weights().right());
      born = born.plus(share.re());
      basis.addAll(List.of(share.re(), share.im()));
      angles.forEach(log -> basis.add(log.times(share.re())));
    }
    factors(point).stream().map(born::times).forEach(basis::add);
    return basis;
  }

  /** ln(−t/s) and ln(−u/s) of a resonance, with M_W² added to keep them finite. */
  private List<Real> productionLogarithms(PhasePoint point) {
    int legs = from.channels().leadingResonances().get(0);
    Real shift = Setting.WEAK_SCALE.real().minus(point.squaredMass(legs));
    return IntStream.range(0, Process.BEAMS)
        .mapToObj(
            beam ->
                Logarithms.log(
                    point.twiceOfSets(1 << beam, legs).plus(shift).abs().over(point.twice(0, 1))))
        .toList();
  }

  private List<Real> factors(PhasePoint point) {
    List<Real> factors = new ArrayList<>();
    List<Real> resonant = resonanceLogarithms(point);
    factors.addAll(resonant);
    Resummation resummation = from.recipe().resummation();
    if (resummation == Resummation.FOLDED
        || resummation == Resummation.MATCHED
        || from.recipe().beams().isPresent()) {
      factors.addAll(ofEnergy(point));
    }
    List<Integer> charged = from.charges().charged();
    for (int i = Process.BEAMS; i < point.photonLeg(); i++) {
      for (int j = 0; j < i; j++) {
        Real log = Logarithms.log(point.twice(i, j).over(point.twice(0, 1)));
        factors.add(log);
        if (charged.contains(i) && charged.contains(j)) {
          factors.add(log.square());
          resonant.forEach(other -> factors.add(log.times(other)));
        }
      }
    }
    return factors;
  }

  /**
   * What is nearly constant unless the beams have radiated: logarithms of s, and the Coulomb term.
   */
  private List<Real> ofEnergy(PhasePoint point) {

    Real s = point.twice(0, 1);
    Real log = Logarithms.log(s.over(Setting.WEAK_SCALE.real()));
    List<Integer> resonances = from.channels().leadingResonances();
    return List.of(
        log,
        log.square(),
        Coulomb.phaseOverVelocity(
            Collider.POLE.conjugate(),
            s,
            point.squaredMass(resonances.get(0)),
            point.squaredMass(resonances.get(resonances.size() - 1))));
  }

  /** Both parts of ln(1 − s/μ²) for each resonance. */
  private List<Real> resonanceLogarithms(PhasePoint point) {

    List<Complex> logs = new ArrayList<>();
    for (int legs : from.channels().leadingResonances()) {
      Complex distance = Collider.POLE.conjugate().minus(point.squaredMass(legs));
      logs.add(Logarithms.log(distance.over(Setting.WEAK_SCALE.real())));
    }
    return Complex.parts(logs);
  }
}
