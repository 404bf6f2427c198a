package org.ee4f.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.Fraction;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.WidthScheme;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;

/** Masses and couplings, as functions of a program's settings. */
public final class Model {
  private static final String SCALE = "mu";
  private static final String WIDTH_IN_MIXING = "width in the mixing angle";
  private static final String GIVEN_ALPHA = "given alpha";
  private static final String RUNNING = "running of alpha";
  private static final String DPA_CHOICE = "choice of the DPA";

  private final Map<Coupling, Complex> couplings = new HashMap<>();

  private final Complex cosine2;
  private final Real ultraviolet;
  private final HeavyParticles heavyParticles;
  private final Function<Mass, Real> widths;

  /** Drops UV poles. */
  public Model() {
    this(Real.ZERO, HeavyParticles.STABLE);
  }

  /**
   * Does the same with more choices.
   *
   * @param ultraviolet a value for 1/ε_UV, on which no renormalised amplitude depends
   */
  public Model(Real ultraviolet, HeavyParticles heavyParticles) {
    this(ultraviolet, heavyParticles, mass -> input(mass.width()));
  }

  private Model(Real ultraviolet, HeavyParticles heavyParticles, Function<Mass, Real> widths) {
    this.heavyParticles = heavyParticles;
    this.ultraviolet = ultraviolet;
    this.widths = widths;
    Real widthInMixing = Real.setting(WIDTH_IN_MIXING);
    Complex w = mass2(Mass.W);
    Complex z = mass2(Mass.Z);
    cosine2 =
        new Complex(w.re(), w.im().times(widthInMixing))
            .over(new Complex(z.re(), z.im().times(widthInMixing)));
  }

  /** Returns a model whose W and Z have some share of their masses as their widths. */
  public static Model narrow(double share) {
    return new Model(Real.ZERO, HeavyParticles.STABLE, mass -> input(mass.input()).times(share));
  }

  /** Returns the settings of a program that was built on a model. The scale is μ in GeV. */
  public static Settings settings(Parameters parameters, WidthScheme scheme, double scale) {
    return settings(parameters, scheme, scale, DpaChoice.USUAL);
  }

  /** Does the same with any choice for the double-pole approximation. */
  public static Settings settings(
      Parameters parameters, WidthScheme scheme, double scale, DpaChoice choice) {
    Map<String, Double> values = new HashMap<>();
    for (Input input : Input.values()) {
      values.put(input.key(), parameters.get(input));
    }
    values.put(SCALE, scale);
    values.put(GIVEN_ALPHA, parameters.scheme() == Scheme.GMU ? 0 : parameters.alpha());
    values.put(RUNNING, parameters.scheme() == Scheme.ALPHA0 ? parameters.deltaAlpha() : 0);
    values.put(DPA_CHOICE, choice.number());
    return new Settings(values).with(settings(scheme));
  }

  /** Returns those that a width scheme changes. */
  public static Settings settings(WidthScheme scheme) {
    return new Settings(Map.of(WIDTH_IN_MIXING, scheme == WidthScheme.COMPLEX_MASS ? 1.0 : 0.0));
  }

  private static Real input(Input input) {
    return Real.setting(input.key());
  }

  /** Returns μ² = M² − i M Γ. */
  public Complex mass2(Mass mass) {
    return switch (mass) {
      case ZERO -> Complex.ZERO;
      case W, Z -> unstable(input(mass.input()), widths.apply(mass));
      case HIGGS, TOP -> heavy(mass);
    };
  }

  /** Only one of the two may have a width; the other then keeps its −i0 as a tiny one. */
  private Complex heavy(Mass mass) {
    return unstable(
        input(mass.input()), hasHeavyWidths() ? widths.apply(mass).max(Real.of(1e-20)) : Real.ZERO);
  }

  private boolean hasHeavyWidths() {
    return heavyParticles == HeavyParticles.UNSTABLE;
  }

  private static Complex unstable(Real mass, Real width) {
    return new Complex(mass.square(), mass.times(width).negate());
  }

  public Real scale2() {
    return Real.setting(SCALE).square();
  }

  public Real ultraviolet() {
    return ultraviolet;
  }

  public Complex cosine2() {
    return cosine2;
  }

  public Complex sine2() {
    return Complex.ONE.minus(cosine2);
  }

  /** Returns the number of the {@link DpaChoice}. */
  public Real dpaChoice() {
    return Real.setting(DPA_CHOICE);
  }

  /** Returns where the scheme takes α as an input, and not G_μ. */
  public Mask hasGivenAlpha() {
    return Real.setting(GIVEN_ALPHA).greaterThan(0);
  }

  /** Returns the running from the scale of a given α to M_Z, which is Δα or 0. */
  public Real running() {
    return Real.setting(RUNNING);
  }

  /** Returns e² = 4πα. That of G_μ follows from the real masses. */
  public Real charge2() {
    Real w = mass2(Mass.W).re();
    Real sine2 = Real.ONE.minus(w.over(mass2(Mass.Z).re()));
    return hasGivenAlpha()
        .select(
            Real.PI.times(4).times(Real.setting(GIVEN_ALPHA)),
            Real.of(32).sqrt().times(input(Input.GF)).times(w).times(sine2));
  }

  /** Returns e²/(16π²) = α/4π, by which a loop's Plan is multiplied. */
  public Real loopFactor() {
    return charge2().over(Real.PI.square().times(16));
  }

  /** Returns the value of a coupling. */
  public Complex value(Coupling coupling) {
    return couplings.computeIfAbsent(coupling, this::evaluate);
  }

  private Complex evaluate(Coupling coupling) {
    Complex sum = Complex.ZERO;
    for (Map.Entry<List<Integer>, Fraction> term : coupling.terms().entrySet()) {
      Complex product = Complex.ONE;
      for (Symbol symbol : Symbol.values()) {
        int power = Coupling.power(term.getKey(), symbol);
        for (int i = 0; i < Math.abs(power); i++) {
          product = product.times(power > 0 ? value(symbol) : value(symbol).reciprocal());
        }
      }
      Fraction number = term.getValue();
      sum = sum.plus(product.times(Real.ratio(number.getNumerator(), number.getDenominator())));
    }
    return sum;
  }

  /** Returns the value of a symbol. */
  public Complex value(Symbol symbol) {
    return switch (symbol) {
      case I -> Complex.I;
      case ROOT_TWO -> Complex.of(Real.of(2).sqrt());
      case SINE -> sine2().sqrt();
      case COSINE -> cosine2.sqrt();
      case W_MASS -> mass2(Mass.W).sqrt();
      case HIGGS_MASS -> mass2(Mass.HIGGS).sqrt();
      case TOP_MASS -> hasHeavyWidths() ? mass2(Mass.TOP).sqrt() : Complex.of(input(Input.MT));
    };
  }
}
