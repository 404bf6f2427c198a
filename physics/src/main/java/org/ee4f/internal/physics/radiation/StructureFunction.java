package org.ee4f.internal.physics.radiation;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.functions.Logged;
import org.ee4f.internal.physics.densities.FittedDensity;
import org.ee4f.internal.physics.densities.Moments;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.PowerLaw;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The electron's structure function Γ(x), as in hep-ph/0505042: exponentiated soft photons, and
 * hard ones in leading logarithms up to b³, with b = α/π (ln(s/m_e²) − 1). Or else a {@link
 * FittedDensity} with the next-to-leading logarithms. Arguments are the loss 1 − x, which keeps its
 * digits for soft photons.
 */
public final class StructureFunction {
  private static final double ZETA_2 = Math.PI * Math.PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;

  /** Names the nominal exponent, which the points keep when a variation changes the others. */
  public static final String SAMPLED = "sampled exponent";

  private static final String EXPONENT = "soft exponent";
  private static final String SOFT_FACTOR = "soft factor";
  private static final String NORM = "electron number";

  private final Real b = Real.setting(EXPONENT);
  private final Real sampled = Real.setting(SAMPLED);
  private final boolean mayBeFitted;

  /** Takes whether it has the code for next-to-leading logarithms. */
  public StructureFunction(boolean mayBeFitted) {
    this.mayBeFitted = mayBeFitted;
  }

  /** Gives the settings their values for leading logarithms with some b. */
  public static void define(Map<String, Double> values, double exponent) {
    double soft = StrictMath.exp(exponent * (0.75 - Gamma.GAMMA)) / Gamma.gamma(1 + exponent);
    // Order by order, the hard terms integrate to what keeps the number of electrons at 1.
    double third = 9.0 / 128 - 3 * ZETA_2 / 8 + ZETA_3 / 3;
    double expanded = exponent * (0.75 + exponent * (9.0 / 32 - ZETA_2 / 2 + exponent * third));
    values.putAll(Map.of(EXPONENT, exponent, SOFT_FACTOR, soft, NORM, soft - expanded));
    FittedDensity.defineNone(values);
  }

  /** Does the same for some moments in the Δ scheme, whose first order has ln(μ²/m_e²) alone. */
  public static void define(Map<String, Double> values, Moments moments, double logarithm) {
    values.putAll(
        Map.of(
            EXPONENT,
            2 * moments.running().start() * logarithm,
            SOFT_FACTOR,
            0.0,
            NORM,
            moments.norm()));
    FittedDensity.define(values, moments);
  }

  /** Returns Γ(x). */
  public Real at(Real loss) {
    Real leading = Real.setting(SOFT_FACTOR).times(PowerLaw.density(loss, b)).plus(hard(loss));
    return mayBeFitted ? FittedDensity.exists().select(FittedDensity.at(loss), leading) : leading;
  }

  private Real softDensity(Real loss) {
    return PowerLaw.density(loss, sampled);
  }

  /** Returns the density b (1 − x)^(b − 1), with which Γ(x) starts. */
  public Density softPhotons() {
    return new Density() {
      @Override
      public Draw draw(Real uniform) {
        Real loss = PowerLaw.root(uniform, sampled);
        return new Draw(loss, softDensity(loss), List.of(Real.of(-1)));
      }

      @Override
      public Real at(Real loss) {
        return softDensity(loss);
      }
    };
  }

  /** Returns ∫Γ(x) dx, which is 1 up to O(b⁴). */
  public Real norm() {
    return Real.setting(NORM);
  }

  /** Returns the coefficient of [P(x)]₊ at O(α). */
  public Real firstCoefficient() {
    return b.over(2);
  }

  /** Returns the O(α) term for x &lt; 1, b/2 P(x). */
  public Real firstOrder(Real loss) {
    return splitting(loss).times(firstCoefficient());
  }

  /** Returns P(x) = (1 + x²)/(1 − x). */
  public static Real splitting(Real loss) {
    return Real.of(2).over(loss).minus(2).plus(loss);
  }

  /** Returns Li₂(1 − w) for w from 0 to 1. */
  static Real dilogarithmOfOneMinus(Real w) {
    return Dilogarithm.ofOneMinus(new Logged(Complex.of(w), Complex.of(Logarithms.log(w))))
        .value()
        .re();
  }

  private Real hard(Real loss) {
    Real x = Real.ONE.minus(loss);
    Real x2 = x.square();
    Real logX = Logarithms.log1p(Complex.of(loss.negate())).re();
    Real logLoss = Logarithms.log(loss);
    Real second =
        x2.times(3)
            .plus(1)
            .times(logX.over(loss))
            .plus(x.plus(1).times(logLoss).times(4))
            .plus(x.plus(5));
    Real withPole =
        x.times(8)
            .plus(x2.times(3))
            .plus(1)
            .times(1.5)
            .plus(x2.plus(1).times(logLoss).times(12))
            .minus(x2.times(7).plus(1).times(logX).over(2));
    Real third =
        x.plus(1)
            .times(
                dilogarithmOfOneMinus(loss)
                    .times(6)
                    .plus(logLoss.square().times(12))
                    .minus(18 * ZETA_2))
            .plus(x.plus(5).times(logLoss).times(6))
            .plus(x.times(15).plus(39).over(4))
            .plus(withPole.times(logX.over(loss)));
    return x.plus(1)
        .over(2)
        .plus(second.over(8).plus(third.times(b.over(48))).times(b))
        .times(b)
        .negate();
  }
}
