package org.ee4f.internal.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.Fraction;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.WidthScheme;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/** Masses and couplings, as functions of a program's parameters. */
public final class Model {
  private final Map<Input, Real> inputs = new EnumMap<>(Input.class);
  private final Map<Coupling, Complex> couplings = new HashMap<>();
  private final Real scale2;
  private final Real givenAlpha;
  private final Real running;
  private final Real dpaChoice;
  private final Complex cosine2;
  private final Real ultraviolet;
  private final HeavyParticles heavyParticles;

  /** Takes the parameters that {@link #values} fills, and drops UV poles. */
  public Model(ProgramBuilder builder) {
    this(builder, Real.ZERO, HeavyParticles.STABLE);
  }

  /**
   * Does the same with more choices.
   *
   * @param ultraviolet a value for 1/ε_UV, on which no renormalised amplitude depends
   */
  public Model(ProgramBuilder builder, Real ultraviolet, HeavyParticles heavyParticles) {
    this.heavyParticles = heavyParticles;
    this.ultraviolet = ultraviolet;
    for (Input input : Input.values()) {
      inputs.put(input, builder.parameter());
    }
    scale2 = builder.parameter().square();
    Real widthInMixing = builder.parameter();
    givenAlpha = builder.parameter();
    running = builder.parameter();
    dpaChoice = builder.parameter();
    Complex w = mass2(Mass.W);
    Complex z = mass2(Mass.Z);
    cosine2 =
        new Complex(w.re(), w.im().times(widthInMixing))
            .over(new Complex(z.re(), z.im().times(widthInMixing)));
  }

  /** Returns the parameters of a program that was built on a model. The scale is μ in GeV. */
  public static double[] values(Parameters parameters, WidthScheme scheme, double scale) {
    return values(parameters, scheme, scale, DpaChoice.USUAL);
  }

  /** Does the same with any choice for the double-pole approximation. */
  public static double[] values(
      Parameters parameters, WidthScheme scheme, double scale, DpaChoice choice) {
    List<Double> values = new ArrayList<>();
    for (Input input : Input.values()) {
      values.add(parameters.get(input));
    }
    values.add(scale);
    values.add(scheme == WidthScheme.COMPLEX_MASS ? 1.0 : 0.0);
    values.add(parameters.scheme() == Scheme.GMU ? 0 : parameters.alpha());
    values.add(parameters.scheme() == Scheme.ALPHA0 ? parameters.deltaAlpha() : 0);
    values.add(choice.number());
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Real input(Input input) {
    return Objects.requireNonNull(inputs.get(input));
  }

  /** Returns μ² = M² − i M Γ. */
  public Complex mass2(Mass mass) {
    return switch (mass) {
      case ZERO -> Complex.ZERO;
      case W -> unstable(input(Input.MW), input(Input.GW));
      case Z -> unstable(input(Input.MZ), input(Input.GZ));
      case HIGGS -> heavy(Input.MH, Input.GH);
      case TOP -> heavy(Input.MT, Input.GT);
    };
  }

  /** Only one of the two may have a width; the other then keeps its −i0 as a tiny one. */
  private Complex heavy(Input mass, Input width) {
    return unstable(input(mass), hasHeavyWidths() ? input(width).max(Real.of(1e-20)) : Real.ZERO);
  }

  private boolean hasHeavyWidths() {
    return heavyParticles == HeavyParticles.UNSTABLE;
  }

  private static Complex unstable(Real mass, Real width) {
    return new Complex(mass.square(), mass.times(width).negate());
  }

  public Real scale2() {
    return scale2;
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
    return dpaChoice;
  }

  /** Returns where the scheme takes α as an input, and not G_μ. */
  public Mask hasGivenAlpha() {
    return givenAlpha.greaterThan(0);
  }

  /** Returns the running from the scale of a given α to M_Z, which is Δα or 0. */
  public Real running() {
    return running;
  }

  /** Returns e² = 4πα. That of G_μ follows from the real masses. */
  public Real charge2() {
    Real w = mass2(Mass.W).re();
    Real sine2 = Real.ONE.minus(w.over(mass2(Mass.Z).re()));
    return hasGivenAlpha()
        .select(
            Real.PI.times(4).times(givenAlpha),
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
