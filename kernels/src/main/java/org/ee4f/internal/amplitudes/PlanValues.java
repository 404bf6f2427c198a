package org.ee4f.internal.amplitudes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Plan.Contribution;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.Plan.Weight;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.diagrams.algebra.Numerator;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Gives values to the parts of a Plan.
 *
 * @param invariants the square of the momentum of a set of legs
 * @param spinors the value of a spinor product, in whatever unit the amplitude is wanted
 * @param brackets the plain product of any brackets, for the factors of a numerator
 * @param scale what takes a plain product to the unit of {@code spinors}
 */
record PlanValues(
    Model model,
    IntFunction<Real> invariants,
    Function<SpinorProduct, Complex> spinors,
    Function<SpinorProduct, Complex> brackets,
    Complex scale) {
  PlanValues(Model model, IntFunction<Real> invariants, Function<SpinorProduct, Complex> brackets) {
    this(model, invariants, brackets, brackets, Complex.ONE);
  }

  /** Returns the terms of a self-energy of a gauge boson, in units of ⟨01⟩[01] = −k². */
  static PlanValues ofOnePair(Model model, Real k2) {
    return ofOnePair(model, k2, legs -> Integer.bitCount(legs) == 1);
  }

  /** Does the same where the sets of legs that have the momentum k are given. */
  static PlanValues ofOnePair(Model model, Real k2, IntPredicate massive) {
    return new PlanValues(
        model,
        legs -> massive.test(legs) ? k2 : Real.ZERO,
        product -> {
          Real value = Real.ONE;
          for (int brackets = product.brackets().size(); brackets > 2; brackets -= 2) {
            value = value.times(k2.negate());
          }
          return Complex.of(value);
        });
  }

  /** Returns a sum of loop diagrams that shares nothing with others. */
  Laurent integrate(Plan plan) {
    Reduction reduction = new Reduction(model, invariants);
    TensorSum sum = loops(plan, reduction);
    reduction.run();
    return sum.masters().value();
  }

  /** Returns a tree amplitude, with the couplings that a function gives. */
  Complex trees(Plan plan, Function<Weight, Complex> couplings) {
    ProductSum sum = new ProductSum();
    for (Contribution contribution : plan.contributions()) {
      Map<SpinorProduct, Double> products =
          contribution.numerator().regular().getOrDefault(Moment.SCALAR, Map.of());
      sum.add(1, weight(contribution, couplings), sum(products, 1, spinors));
    }
    return sum.value();
  }

  /** Hands the loop diagrams to a reduction. */
  TensorSum loops(Plan plan, Reduction reduction) {
    TensorSum amplitude = reduction.newSum();
    addLoops(plan, amplitude);
    return amplitude;
  }

  void addLoops(Plan plan, TensorSum amplitude) {
    for (Contribution contribution : plan.contributions()) {
      amplitude.add(contribution.loop(), tensors -> addNumerator(contribution, tensors));
    }
  }

  private void addNumerator(Contribution contribution, TensorSum.Tensors tensors) {
    Complex weight = weight(contribution, this::coupling);
    Numerator numerator = contribution.numerator();
    numerator
        .factor()
        .ifPresentOrElse(
            factor ->
                tensors.addProduct(
                    ProductSum.product(scale, weight),
                    values(factor.linear(), brackets),
                    values(numerator.regular(), brackets),
                    values(factor.crossed(), brackets)),
            () -> tensors.add(weight, values(numerator.regular(), spinors)));
    numerator
        .evanescent()
        .forEach((moment, sum) -> tensors.addEvanescent(moment, weight, sum(sum, 1, spinors)));
  }

  private static Map<Moment, Complex> values(
      Map<Moment, Map<SpinorProduct, Double>> sums, Function<SpinorProduct, Complex> spinors) {
    Map<Moment, Complex> values = new LinkedHashMap<>();
    sums.forEach((moment, sum) -> values.put(moment, sum(sum, moment.orderings(), spinors)));
    return values;
  }

  private static Complex sum(
      Map<SpinorProduct, Double> products, int divisor, Function<SpinorProduct, Complex> spinors) {
    ProductSum sum = new ProductSum();
    products.forEach(
        (product, number) ->
            sum.add(1, Complex.of(Real.of(number).over(divisor)), spinors.apply(product)));
    return sum.value();
  }

  Complex coupling(Weight weight) {
    return model.value(weight.coupling());
  }

  private Complex weight(Contribution contribution, Function<Weight, Complex> couplings) {
    ProductSum sum = new ProductSum();
    for (Weight weight : contribution.weights()) {
      Complex propagators =
          weight.propagators().stream()
              .map(this::propagator)
              .reduce(Complex.ONE, ProductSum::product);
      sum.add(1, couplings.apply(weight), propagators);
    }
    return sum.value();
  }

  /** Returns 1/(k² − μ²). */
  Complex propagator(Propagator line) {
    List<Complex> arguments =
        List.of(Complex.of(invariants.apply(line.legs())), model.mass2(line.mass()));
    return Routine.callComplex(
            "propagator", x -> List.of(x.get(0).minus(x.get(1)).reciprocal()), arguments)
        .get(0);
  }
}
