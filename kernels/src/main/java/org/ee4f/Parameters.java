package org.ee4f;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Input}, and a {@link Scheme}. Instances are immutable and valid. */
public final class Parameters {
  /** The inputs of Denner, Dittmaier, Roth and Wieders, hep-ph/0505042. */
  public static final Parameters PAPER =
      new Parameters(
          Arrays.stream(Input.values()).mapToDouble(Input::paperValue).toArray(), Coupling.FERMI);

  private record Coupling(Scheme scheme, double alpha0, double deltaAlpha) {
    static final Coupling FERMI = new Coupling(Scheme.GMU, 0, 0);
  }

  private final double[] values;

  private final Coupling coupling;

  private Parameters(double[] values, Coupling coupling) {
    this.values = values;
    this.coupling = coupling;
    for (Input input : Input.values()) {
      input.check(get(input));
    }
    if (get(Input.MW) >= get(Input.MZ)) {
      throw new IllegalArgumentException(
          "mw = " + get(Input.MW) + " must be less than mz = " + get(Input.MZ));
    }
  }

  /** Returns the value of an input. */
  public double get(Input input) {
    return values[input.ordinal()];
  }

  /**
   * Returns these parameters with some values replaced, all at once.
   *
   * @throws IllegalArgumentException if a value is out of range, or the W is not lighter than the Z
   */
  public Parameters with(Map<Input, Double> changes) {
    double[] changed = values.clone();
    changes.forEach((input, value) -> changed[input.ordinal()] = value);
    return new Parameters(changed, coupling);
  }

  /**
   * Returns these parameters in another scheme. That of G_μ uses neither number, and the others do
   * not use G_μ.
   *
   * @param alpha0 α(0), from 10⁻⁴ to 0.02
   * @param deltaAlpha Δα, the running from 0 to M_Z through the leptons and five quarks, from 0 to
   *     0.2
   * @throws IllegalArgumentException if a number is out of range
   */
  public Parameters inScheme(Scheme scheme, double alpha0, double deltaAlpha) {
    if (!(alpha0 >= 1e-4 && alpha0 <= 0.02)) {
      throw new IllegalArgumentException(
          "alpha0 = " + alpha0 + " is outside the range 0.0001 to 0.02");
    }
    if (!(deltaAlpha >= 0 && deltaAlpha <= 0.2)) {
      throw new IllegalArgumentException(
          "delta_alpha = " + deltaAlpha + " is outside the range 0 to 0.2");
    }
    return new Parameters(
        values, scheme == Scheme.GMU ? Coupling.FERMI : new Coupling(scheme, alpha0, deltaAlpha));
  }

  /** Returns the scheme, which is that of G_μ unless {@link #inScheme} has changed it. */
  public Scheme scheme() {
    return coupling.scheme;
  }

  /** Returns Δα, or 0 in the scheme of G_μ. */
  public double deltaAlpha() {
    return coupling.deltaAlpha;
  }

  /** Returns the α of the scheme, which is the coupling of every amplitude. */
  public double alpha() {
    return switch (scheme()) {
      case GMU -> fermiAlpha();
      case ALPHAMZ -> coupling.alpha0 / (1 - coupling.deltaAlpha);
      case ALPHA0 -> coupling.alpha0;
    };
  }

  private double fermiAlpha() {
    double mw2 = get(Input.MW) * get(Input.MW);
    double mz2 = get(Input.MZ) * get(Input.MZ);
    return Math.sqrt(2) * get(Input.GF) * mw2 * (1 - mw2 / mz2) / Math.PI;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that
        && Arrays.equals(values, that.values)
        && coupling.equals(that.coupling);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + coupling.hashCode();
  }

  @Override
  public String toString() {
    Map<Input, Double> named = new EnumMap<>(Input.class);
    for (Input input : Input.values()) {
      named.put(input, get(input));
    }
    return named + (scheme() == Scheme.GMU ? "" : " " + coupling);
  }
}
