package org.ee4f.internal.physics.radiation;

import java.util.function.BiFunction;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;

/** The O(α) probability density for a beam to lose the share 1 − x of its energy to a photon. */
public interface CollinearKernel {
  /** Returns the density, given the four-fermion event that it multiplies. */
  Real at(int beam, Real loss, PhasePoint born);

  /** Returns the part of the density in which the beam particle's helicity flips. */
  Real helicityFlip(Real loss);

  /** Returns this less a multiple of P(x), such as the first order of a structure function. */
  default CollinearKernel withoutSplitting(Real coefficient) {
    CollinearKernel whole = this;
    return new CollinearKernel() {
      @Override
      public Real at(int beam, Real loss, PhasePoint born) {
        Real first = StructureFunction.splitting(loss).times(coefficient);
        return whole.at(beam, loss, born).minus(first);
      }

      @Override
      public Real helicityFlip(Real loss) {
        return whole.helicityFlip(loss);
      }
    };
  }

  /** Returns the first order of a structure function. */
  static CollinearKernel leadingLogarithm(StructureFunction function) {
    return new CollinearKernel() {
      @Override
      public Real at(int beam, Real loss, PhasePoint born) {
        return function.firstOrder(loss);
      }

      @Override
      public Real helicityFlip(Real loss) {
        return Real.ZERO;
      }
    };
  }

  /** Returns α/2π [P(x) (L − 1) + 1 − x] above a least loss, for the logarithm L of a beam. */
  static CollinearKernel withLogarithm(
      Real coupling, BiFunction<Integer, PhasePoint, Real> logarithm, Real leastLoss) {
    return new CollinearKernel() {
      @Override
      public Real at(int beam, Real loss, PhasePoint born) {
        Real density =
            StructureFunction.splitting(loss).times(logarithm.apply(beam, born).minus(1));
        return loss.lessThan(leastLoss)
            .not()
            .keep(density.times(coupling))
            .plus(helicityFlip(loss));
      }

      @Override
      public Real helicityFlip(Real loss) {
        return loss.lessThan(leastLoss).not().keep(loss.times(coupling));
      }
    };
  }

  /**
   * Returns −α/2π Σ q q′ 𝒢(x), summed over the dipoles ab, ia and ai of a beam a. The outgoing
   * charges add up to 0, so of 𝒢_ia and 𝒢_ai only P(x) ln(2p_a·p_i) is left.
   *
   * @param coupling α/2π
   * @param beamLogarithm ln(s/m_e²)
   */
  static CollinearKernel dipoles(Charges charges, Real coupling, Real beamLogarithm) {
    return withLogarithm(
        coupling,
        (beam, born) -> beamLogarithm.plus(mixedLogarithm(charges, beam, born)),
        Real.ZERO);
  }

  /** Returns −Σ q_a q_i ln(2p_a·p_i) of a beam a and the outgoing fermions i. */
  static Real mixedLogarithm(Charges charges, int beam, PhasePoint born) {
    return charges.chargedOutgoing().stream()
        .map(
            leg ->
                Logarithms.log(born.twice(beam, leg))
                    .times(charges.of(beam).times(charges.of(leg))))
        .reduce(Real.ZERO, Real::minus);
  }
}
