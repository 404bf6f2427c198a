package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.phasespace.Recoil;
import org.ee4f.internal.trace.Real;

/** Gives two fermions their masses, and them and their photons a total momentum. */
final class MassShell {
  /** The energy is convex in the factor, and the start is exact without photons. */
  private static final int NEWTON_STEPS = 6;

  private MassShell() {}

  /**
   * In the rest frame of the particles, all their directions stay and all their momenta shrink by
   * one factor.
   *
   * @param massless the two fermions, and then the photons
   */
  static List<FourVector> fit(
      List<FourVector> massless, Real firstMass, Real secondMass, FourVector total) {
    FourVector own = massless.stream().reduce(FourVector::plus).orElseThrow();
    List<FourVector> atRest = Recoil.between(massless, own, FourVector.atRest(own.dot(own).sqrt()));
    Real mass = total.dot(total).sqrt();
    List<Real> masses = List.of(firstMass, secondMass);
    Real photons = atRest.stream().skip(2).map(FourVector::e).reduce(Real.ZERO, Real::plus);
    Real factor =
        mass.square()
            .minus(firstMass.plus(secondMass).square())
            .times(mass.square().minus(firstMass.minus(secondMass).square()))
            .over(own.dot(own).times(mass.square()))
            .sqrt();
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Real excess = photons.times(factor).minus(mass);
      Real slope = photons;
      for (int i = 0; i < masses.size(); i++) {
        Real energy = energy(atRest.get(i).times(factor), masses.get(i));
        excess = excess.plus(energy);
        slope = slope.plus(atRest.get(i).e().square().times(factor).over(energy));
      }
      factor = factor.minus(excess.over(slope));
    }
    List<FourVector> scaled = new ArrayList<>();
    for (FourVector particle : atRest) {
      FourVector p = particle.times(factor);
      Real energy = scaled.size() < masses.size() ? energy(p, masses.get(scaled.size())) : p.e();
      scaled.add(new FourVector(energy, p.x(), p.y(), p.z()));
    }
    return Recoil.between(scaled, FourVector.atRest(mass), total);
  }

  private static Real energy(FourVector massless, Real mass) {
    return massless.e().square().plus(mass.square()).sqrt();
  }
}
