package org.ee4f.internal.amplitudes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Plan.Contribution;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.tensor.ContinuedBubble;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;

/**
 * Self-energies at one complex k², for the exact complex renormalisation.
 *
 * <p>See section 4 of hep-ph/0505042.
 */
final class ContinuedSelfEnergy {
  private final Model model;
  private final Complex k2;
  private final Map<List<Complex>, ContinuedBubble> bubbles = new HashMap<>();

  ContinuedSelfEnergy(Model model, Complex k2) {
    this.model = model;
    this.k2 = k2;
  }

  /** Returns Σ_T of a plan for two gauge bosons, which is 2M/k². */
  Complex transverse(Plan plan) {
    return scalar(plan).times(2).over(k2);
  }

  /** Returns M of a plan whose spinor products are powers of ⟨01⟩[01] = −k². */
  Complex scalar(Plan plan) {
    return value(
        plan,
        product -> {
          Complex value = Complex.ONE;
          for (int brackets = product.brackets().size(); brackets > 0; brackets -= 2) {
            value = value.times(k2.negate());
          }
          return value;
        });
  }

  Complex value(Plan plan, Function<SpinorProduct, Complex> spinors) {
    Complex sum = Complex.ZERO;
    for (Contribution part : plan.contributions()) {
      List<Complex> masses2 = part.loop().stream().map(line -> model.mass2(line.mass())).toList();
      Function<Moment, Complex> withPole =
          moment -> finite(masses2, moment).plus(pole(masses2, moment).times(model.ultraviolet()));
      Complex regular = sum(part.numerator().regular(), withPole, spinors);
      Complex rational = sum(part.numerator().evanescent(), x -> pole(masses2, x), spinors);
      Complex coupling = model.value(part.weights().get(0).coupling());
      sum = sum.plusProduct(coupling, regular.minus(rational.times(2)));
    }
    return sum.times(model.loopFactor());
  }

  private static Complex sum(
      Map<Moment, Map<SpinorProduct, Double>> terms,
      Function<Moment, Complex> integrals,
      Function<SpinorProduct, Complex> spinors) {
    Complex sum = Complex.ZERO;
    for (Map.Entry<Moment, Map<SpinorProduct, Double>> tensor : terms.entrySet()) {
      for (Map.Entry<SpinorProduct, Double> term : tensor.getValue().entrySet()) {
        Complex factor = spinors.apply(term.getKey()).times(term.getValue());
        sum = sum.plusProduct(factor, integrals.apply(tensor.getKey()));
      }
    }
    return sum;
  }

  private Complex finite(List<Complex> masses2, Moment moment) {
    if (masses2.size() == 2) {
      return bubble(masses2).finite(moment);
    }
    Complex mass2 = masses2.get(0);
    return mass2.isZero()
        ? mass2
        : mass2.times(Complex.ONE.minus(Logarithms.log(mass2.over(model.scale2()))));
  }

  private Complex pole(List<Complex> masses2, Moment moment) {
    return masses2.size() == 2 ? bubble(masses2).pole(moment) : masses2.get(0);
  }

  private ContinuedBubble bubble(List<Complex> masses2) {
    return bubbles.computeIfAbsent(
        masses2, key -> new ContinuedBubble(key.get(0), key.get(1), k2, model.scale2()));
  }
}
