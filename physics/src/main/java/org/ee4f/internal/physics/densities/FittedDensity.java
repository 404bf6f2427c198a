package org.ee4f.internal.physics.densities;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * A density in kernels: ln[Γ(x) (1 − x)^(1 − β)] is a Chebyshev series in w = ln(c − ln(−ln x)),
 * which resolves both the hard photons and all decades of the soft ones. Its numbers are settings.
 */
public final class FittedDensity {
  private static final int TERMS = 64;

  /** The series spans −ln x from e^(−600), the least loss that is drawn, to that of x = 10⁻⁵. */
  private static final double CENTRE = 3.5;

  private static final double LOW = StrictMath.log(CENTRE - StrictMath.log(11.5));
  private static final double HIGH = StrictMath.log(CENTRE + 600);

  private static final String EXPONENT = "fitted exponent";
  private static final List<String> COEFFICIENTS =
      IntStream.range(0, TERMS).mapToObj(k -> "fitted term " + k).toList();

  private FittedDensity() {}

  /** Gives the settings their values where the leading logarithms take its place. */
  public static void defineNone(Map<String, Double> values) {
    values.put(EXPONENT, 0.0);
    COEFFICIENTS.forEach(name -> values.put(name, 0.0));
  }

  /** Gives them those of some moments. */
  public static void define(Map<String, Double> values, Moments moments) {
    double[] coefficients = new double[TERMS];
    for (int node = 0; node < TERMS; node++) {
      double angle = Math.PI * (node + 0.5) / TERMS;
      double u =
          StrictMath.exp(
              CENTRE - StrictMath.exp((LOW + HIGH + (HIGH - LOW) * StrictMath.cos(angle)) / 2));
      double value =
          StrictMath.log(moments.density(u))
              + (1 - moments.softExponent()) * StrictMath.log(-StrictMath.expm1(-u));
      for (int k = 0; k < TERMS; k++) {
        coefficients[k] += value * StrictMath.cos(k * angle) * (k == 0 ? 1 : 2) / TERMS;
      }
    }
    values.put(EXPONENT, moments.softExponent());
    IntStream.range(0, TERMS).forEach(k -> values.put(COEFFICIENTS.get(k), coefficients[k]));
  }

  /** Returns where there is one. */
  public static Mask exists() {
    return Real.setting(EXPONENT).greaterThan(0);
  }

  /** Returns Γ at the loss 1 − x. */
  public static Real at(Real loss) {
    // The logarithm of a tiny loss would underflow in its square.
    Real u =
        loss.lessThan(0x1p-60)
            .select(loss, Logarithms.log1p(Complex.of(loss.negate())).re().negate());
    Real w = Logarithms.log(Real.of(CENTRE).minus(Logarithms.log(u)).max(Real.ONE));
    Real t = w.times(2).minus(LOW + HIGH).over(HIGH - LOW).clamp(-1, 1);
    Real later = Real.ZERO;
    Real latest = Real.ZERO;
    for (int k = TERMS - 1; k > 0; k--) {
      Real next = t.times(2).times(later).plus(Real.setting(COEFFICIENTS.get(k)).minus(latest));
      latest = later;
      later = next;
    }
    Real series = t.times(later).plus(Real.setting(COEFFICIENTS.get(0)).minus(latest));
    return Elementary.exp(series.plus(Logarithms.log(loss).times(Real.setting(EXPONENT))))
        .over(loss);
  }
}
