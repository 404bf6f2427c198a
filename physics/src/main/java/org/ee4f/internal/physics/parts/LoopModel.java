package org.ee4f.internal.physics.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.Coulomb;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.ProgramBuilder;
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
  private final int coefficients;

  LoopModel(Ingredients from, TableLayout layout) {
    this.from = from;
    PhasePoint any = PhasePoint.unpacked(new ProgramBuilder().inputs(PhasePoint.PACKED));
    coefficients = layout.numbers(COEFFICIENTS, new double[basis(any).size()]);
  }

  /**
   * Returns 1 at threshold, and grows with ln s as the weak corrections do that it has to follow.
   */
  public static double difficulty(Collider collider) {
    return 1 + 2 * StrictMath.log(Math.max(1, collider.energy() / (2 * collider.mass(Mass.W))));
  }

  /** Returns the model, in the units of a squared amplitude. */
  Real at(PhasePoint point) {
    List<Real> arguments = new ArrayList<>(point.packed());
    arguments.addAll(from.amplitudes().bornShares(point));
    return Stage.trace("loop model", arguments.size(), x -> List.of(combined(x)))
        .apply(arguments)
        .get(0);
  }

  private Real combined(List<Real> arguments) {
    List<Real> basis =
        basis(
            PhasePoint.unpacked(arguments.subList(0, PhasePoint.PACKED)),
            arguments.subList(PhasePoint.PACKED, arguments.size()));
    Real sum = Real.ZERO;
    for (int i = 0; i < basis.size(); i++) {
      sum = sum.plus(basis.get(i).times(Table.entry(coefficients + i)));
    }
    return sum;
  }

  /** Returns the functions, in the units of a squared amplitude. */
  List<Real> basis(PhasePoint point) {
    return basis(point, from.amplitudes().bornShares(point));
  }

  private List<Real> basis(PhasePoint point, List<Real> unpolarised) {
    List<Complex> shares = Complex.fromParts(unpolarised);
    List<Real> angles = productionLogarithms(point);
    List<Real> basis = new ArrayList<>();
    Real born = Real.ZERO;
    for (int i = 0; i < shares.size(); i++) {
      Complex share =
          shares
              .get(i)
              .times(
                  2 * i < shares.size()
                      ? from.weightsOfShares().left()
                      : from.weightsOfShares().right());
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
    Real shift = from.collision().collider().weakScale().minus(point.squaredMass(legs));
    return IntStream.range(0, PhasePoint.BEAMS)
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
    Resummation resummation = from.collision().technique().resummation();
    if (resummation instanceof Resummation.Folded
        || resummation instanceof Resummation.Matched
        || !from.collision().beams().profile().isSharp()) {
      factors.addAll(ofEnergy(point));
    }
    List<Integer> charged = from.charges().charged();
    for (int i = PhasePoint.BEAMS; i < PhasePoint.PHOTON; i++) {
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
    Collider collider = from.collider();
    Real s = point.twice(0, 1);
    Real log = Logarithms.log(s.over(collider.weakScale()));
    List<Integer> resonances = from.channels().leadingResonances();
    return List.of(
        log,
        log.square(),
        Coulomb.phaseOverVelocity(
            collider.pole().conjugate(),
            s,
            point.squaredMass(resonances.get(0)),
            point.squaredMass(resonances.get(resonances.size() - 1))));
  }

  /** Both parts of ln(1 − s/μ²) for each resonance. */
  private List<Real> resonanceLogarithms(PhasePoint point) {
    Collider collider = from.collision().collider();
    List<Complex> logs = new ArrayList<>();
    for (int legs : from.channels().leadingResonances()) {
      Complex distance = collider.pole().conjugate().minus(point.squaredMass(legs));
      logs.add(Logarithms.log(distance.over(collider.weakScale())));
    }
    return Complex.parts(logs);
  }
}
