package org.ee4f.internal.physics.collision;

import java.util.Map;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.Coulomb;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The dominant terms beyond O(α) at the W-pair threshold, as a factor of the Born term. Actis,
 * Beneke, Falgari and Schwinn (arXiv:0807.0102) give them for the total cross section, in powers of
 * z = (2M − √s − iΓ)/M. Here their ratio to the exchange of one Coulomb photon multiplies that
 * exchange at the event's own invariant masses.
 */
public final class ThresholdFactor {
  private static final double ZETA_3 = 1.2020569031595942;

  /** Re c_p of arXiv:0707.0773, the hard correction to the production in the G_μ scheme. */
  private static final double HARD_COEFFICIENT = -10.076;

  /** Σ N q² of the fermions below the top quark. */
  private static final double CHARGES = 20.0 / 3;

  private static final String MASS = "threshold mass";
  private static final String WIDTH = "threshold width";
  private static final String COUPLING = "threshold coupling";
  private static final String EXCHANGES = "threshold exchanges";
  private static final String INTERFERENCE = "threshold interference";

  /** The corrections that do not depend on z, and so only rescale one Coulomb photon. */
  private static final String RESCALING = "threshold rescaling";

  private final Real mass = Real.setting(MASS);
  private final Real width = Real.setting(WIDTH);
  private final Real alpha = Real.setting(COUPLING);
  private final Real hasInterference = Real.setting(INTERFERENCE);

  /** Takes how many of the two W bosons decay into quarks. */
  public static void define(Map<String, Double> values, PhysicalInputs inputs, int quarkPairs) {
    boolean interferes = inputs.terms().contains(ThresholdTerm.INTERFERENCE);
    values.put(MASS, inputs.parameters().get(Input.MW));
    values.put(WIDTH, inputs.parameters().get(Input.GW));
    values.put(COUPLING, inputs.alpha0());
    values.put(EXCHANGES, inputs.terms().contains(ThresholdTerm.COULOMB) ? 1.0 : 0);
    values.put(INTERFERENCE, interferes ? 1.0 : 0);
    values.put(RESCALING, interferes ? rescaling(inputs, quarkPairs) : 0);
  }

  /** The production, the decays, and the running of the photon's coupling up to 2M_W. */
  private static double rescaling(PhysicalInputs inputs, int quarkPairs) {
    Parameters parameters = inputs.parameters();
    WidthOfW.Corrections weak = WidthOfW.corrections(parameters);
    double coupling = inputs.alpha0() / Math.PI;
    double production =
        coupling * (4.5 + Math.PI * Math.PI / 4 + HARD_COEFFICIENT)
            + 2 * weak.toFermi() * inputs.couplingRatio();
    double decays =
        (quarkPairs * weak.quarks() + (2 - quarkPairs) * weak.leptons()) * inputs.couplingRatio();
    double running =
        (1 + weak.toZ()) / inputs.couplingRatio()
            - 1
            + 2
                * coupling
                * CHARGES
                / 3
                * StrictMath.log(2 * parameters.get(Input.MW) / parameters.get(Input.MZ));
    return production + decays + running;
  }

  /** Returns the factor for the squared energy and the squared masses of the two pairs. */
  public Real at(Real s, Real first, Real second) {
    Real excess = s.sqrt().over(mass).minus(2);
    // The expansion has no meaning far from the threshold, and fades out over M_W/2.
    Real fading = excess.times(2).square().square().plus(1);
    Real onePhoton =
        Coulomb.phaseOverVelocity(
                new Complex(mass.square(), mass.times(width).negate()), s, first, second)
            .times(alpha);
    return onePhoton.times(overOnePhoton(s)).over(fading);
  }

  /** Returns the terms of the total cross section over that of one photon, −α/2 Im ln z. */
  public Real overOnePhoton(Real s) {
    Real ratio = width.over(mass);
    Complex z = new Complex(Real.of(2).minus(s.sqrt().over(mass)), ratio.negate());
    Complex log = Logarithms.log(z);
    Real exchanges =
        z.sqrt()
            .reciprocal()
            .im()
            .times(Math.PI * Math.PI / 12)
            .plus(z.reciprocal().im().times(alpha).times(ZETA_3 / 4))
            .times(alpha);
    // 2|z| (|z| − Re z)/(Im z)² is |z|/(Re √z)², in which nothing cancels.
    Real residue = Logarithms.log(z.abs().over(z.sqrt().re().square())).times(ratio);
    Real logarithms = log.re().times(alpha).times((2 + CHARGES / 3) / Math.PI);
    return exchanges
        .times(Real.setting(EXCHANGES))
        .plus(residue.times(hasInterference))
        .times(-2)
        .over(log.im())
        .plus(logarithms.times(hasInterference))
        .plus(Real.setting(RESCALING));
  }
}
