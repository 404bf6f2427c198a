package org.ee4f.internal.physics.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The counter-terms of photon emission: one for each charge, on a mapping that keeps the masses of
 * the resonances. They follow the {@link Currents}, and so the emission itself, whether the photon
 * is softer or harder than a width. Plain dipoles do so only for far softer photons.
 */
public final class Subtraction {
  /** A mapped point, with the factor of 4πα times its Born term in GeV⁻². */
  public record CounterTerm(PhasePoint born, Real factor) {}

  private final Charges charges;

  private final List<Integer> pairs;
  private final List<Dipole> dipoles = new ArrayList<>();

  public Subtraction(Charges charges, Channels channels, Collider collider) {
    this.charges = charges;

    pairs =
        IntStream.range(Process.BEAMS, charges.process().size())
            .mapToObj(leg -> 1 << leg | 1 << channels.partner(leg))
            .distinct()
            .toList();
    for (int leg : charges.charged()) {
      dipoles.add(
          leg < Process.BEAMS
              ? new BeamEmission(leg, collider.beamEnergy())
              : new DecayEmission(leg, channels.partner(leg)));
    }
  }

  /** Returns one dipole for each charge, with the beams first. */
  public List<Dipole> dipoles() {
    return dipoles;
  }

  /** Returns the legs of each pair of outgoing fermions whose mass the mappings keep. */
  public List<Integer> pairs() {
    return pairs;
  }

  /** Returns one for each dipole. */
  public List<CounterTerm> counterTerms(PhasePoint real) {
    List<CounterTerm> terms = new ArrayList<>();
    for (Dipole dipole : dipoles) {
      Emission.Origin origin = dipole.origin(real);
      Real factor = share(dipole, real, origin.loss(), origin.angle());
      terms.add(new CounterTerm(origin.born(), factor.over(Real.ONE.minus(origin.loss()))));
    }
    return terms;
  }

  /**
   * Returns about the least k⊥ of the photon to any charge, in units of the energy of its source.
   */
  public Real recoil(PhasePoint real) {
    return dipoles.stream()
        .map(dipole -> dipole.origin(real))
        .map(origin -> origin.loss().square().times(origin.angle()))
        .reduce(Real::min)
        .orElseThrow()
        .sqrt();
  }

  /**
   * Returns a dipole's factor times 1 − loss. A hard photon has the (x₁² + x₂²)/2 of a vector
   * current, where 1 − x is 2p·k of either fermion over the dipole's squared mass.
   */
  Real share(Dipole dipole, PhasePoint real, Real loss, Real angle) {
    Real own = loss.times(angle);
    Real hard =
        Real.ONE.minus(own).square().plus(Real.ONE.minus(loss.minus(own)).square()).times(0.5);
    Currents currents =
        new Currents(real, real.photon(), charges, pairs, pair -> propagatorRatio(real, pair));
    return sideOf(dipole, currents, angle).times(hard);
  }

  /** Returns the same for a photon that is far softer than a width. */
  Real softShare(Dipole dipole, PhasePoint born, FourVector photon, Real angle) {
    return sideOf(dipole, new Currents(born, photon, charges, pairs, pair -> Complex.ONE), angle);
  }

  /** Two charges of one current divide it between them. */
  private Real sideOf(Dipole dipole, Currents currents, Real angle) {
    Real intensity = currents.intensity(1 << dipole.emitter() | 1 << dipole.spectator());
    return charges.of(dipole.spectator()).isZero()
        ? intensity
        : intensity.times(Real.ONE.minus(angle));
  }

  private Complex propagatorRatio(PhasePoint real, int pair) {
    Complex after =
        new Complex(real.squaredMass(pair).minus(Collider.POLE.re()), Collider.POLE.im());
    return after.over(
        new Complex(after.re().plus(real.twiceOfSets(pair, 1 << real.photonLeg())), after.im()));
  }
}
