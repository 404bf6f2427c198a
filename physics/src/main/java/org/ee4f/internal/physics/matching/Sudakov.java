package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.AddedBack;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.radiation.Dipole;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The probability Δ(t) that a four-fermion point has no photon harder than t, and the factor K by
 * which its Born term then gets the O(α) correction. Both have one density S of photons:
 *
 * <pre>
 * Δ(t) = exp(−∫ S above t),     K = 1 + loop/Born + ∫ S.
 * </pre>
 *
 * S is {@link QuasiCollinear} for each charge, plus the soft photons at wide angles that this
 * lacks: those of production and decays each by themselves up to √ŝ/2, and their interference up to
 * Γ_W.
 */
public final class Sudakov {
  /** Below this squared velocity two resonances radiate as if at rest. */
  private static final double LEAST_VELOCITY2 = 1e-12;

  /** A charge, reversed if it is incoming. A fermion counts with the mass 1, which drops out. */
  private record Line(Real charge, int legs) {
    boolean isFermion() {
      return Integer.bitCount(legs) == 1;
    }
  }

  private final PhasePoint born;
  private final Charges charges;
  private final Subtraction subtraction;
  private final Collider collider;

  // Soft photons for each unit of ln(energy), in units of α/2π.
  private final Real wide;
  private final Real interference;

  /** Takes a point in its rest frame. */
  public Sudakov(PhasePoint born, Charges charges, Channels channels) {
    this.born = born;
    this.charges = charges;
    collider = new Collider(born.leg(0).e());
    subtraction = new Subtraction(charges, channels, collider);
    List<Line> production = new ArrayList<>(fermions((1 << Process.BEAMS) - 1));
    Real separate = Real.ZERO;
    for (int pair : subtraction.pairs()) {
      List<Line> decay = new ArrayList<>(fermions(pair));
      if (charges.isCharged(pair)) {
        Real charge = charges.ofSet(pair);
        production.add(new Line(charge, pair));
        decay.add(new Line(charge.negate(), pair));
      }
      separate = separate.plus(softRate(decay));
    }
    separate = separate.plus(softRate(production));
    Real collinear = Real.ZERO;
    for (Dipole dipole : subtraction.dipoles()) {
      Real log = Logarithms.log(born.twice(dipole.emitter(), dipole.spectator()));
      collinear =
          collinear.plus(charges.of(dipole.emitter()).square().times(log.minus(1)).times(2));
    }
    wide = separate.minus(collinear);
    interference = softRate(fermions(charges.process().all())).minus(separate);
  }

  private List<Line> fermions(int legs) {
    return charges.charged().stream()
        .filter(leg -> (legs >> leg & 1) == 1)
        .map(leg -> new Line(charges.of(leg), 1 << leg))
        .toList();
  }

  /**
   * −2 Σ q q′ [ln((1 + β)/(1 − β))/β − 2] over the pairs of lines, with their relative velocity.
   */
  private Real softRate(List<Line> lines) {
    Real sum = Real.ZERO;
    for (int i = 0; i < lines.size(); i++) {
      for (Line other : lines.subList(0, i)) {
        Line own = lines.get(i);
        Real masses = mass2(own).times(mass2(other));
        Real twice = born.twiceOfSets(own.legs, other.legs);
        Real velocity =
            own.isFermion() || other.isFermion()
                ? Real.ONE
                : Real.ONE
                    .minus(masses.times(4).over(twice.square()))
                    .max(Real.of(LEAST_VELOCITY2))
                    .sqrt();
        Real log = Logarithms.log(twice.times(velocity.plus(1)).square().over(masses.times(4)));
        sum = sum.minus(own.charge.times(other.charge).times(log.over(velocity).minus(2)).times(2));
      }
    }
    return sum;
  }

  private Real mass2(Line line) {
    return line.isFermion() ? Real.ONE : born.squaredMass(line.legs);
  }

  private Real widest() {
    return collider.beamEnergy().square();
  }

  private Real width2() {
    return Collider.POLE.im().square().over(Collider.POLE.re());
  }

  /**
   * Returns ∫ S above a hardness, in units of α/2π.
   *
   * @param masses by leg
   */
  public Real countAbove(Real hardness, List<Real> masses) {
    Real count =
        wide.times(Logarithms.log(widest().over(hardness)))
            .plus(interference.times(Logarithms.log(width2().over(hardness).plus(1))))
            .times(0.5);
    for (Dipole dipole : subtraction.dipoles()) {
      Real mass2 = masses.get(dipole.emitter()).square();
      Real reach = born.twice(dipole.emitter(), dipole.spectator()).plus(mass2);
      count =
          count.plus(
              QuasiCollinear.countAbove(hardness, mass2, reach)
                  .times(charges.of(dipole.emitter()).square()));
    }
    return count;
  }

  /**
   * Returns ∫ S in units of α/2π, for the loop at a scale. One finite integral over the direction
   * of a soft photon is left, which is taken at a random direction and its mirror image. That
   * cancels the large term in cos φ of a charge that has another nearby.
   */
  public Real whole(Real scale, Real forAngle, Real turns) {
    AddedBack limits = new AddedBack(subtraction, charges, collider);
    Real root = forAngle.max(Real.of(1e-5));
    Complex azimuth = Elementary.direction(turns);
    Real change =
        Stream.of(azimuth, azimuth.negate())
            .map(
                side ->
                    limits.changeToTransverseCutoff(
                        born, new AddedBack.Photon(Real.ZERO, root.square(), side)))
            .reduce(Real.ZERO, Real::plus);
    Real cutoff = collider.s().times(limits.softCutoff().square());
    return limits
        .limitsOfShower(born, scale)
        .plus(change.times(root))
        .plus(wide.times(Logarithms.log(widest().over(cutoff))).times(0.5))
        .plus(interference.times(Logarithms.log(width2().over(cutoff))).times(0.5));
  }
}
