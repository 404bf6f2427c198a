package org.ee4f.internal.amplitudes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ee4f.SpinorStrategy;
import org.ee4f.internal.diagrams.algebra.Bracket;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.diagrams.algebra.StandardMatrixElement;
import org.ee4f.internal.diagrams.algebra.TenMatrixElements;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.trace.Complex;

/**
 * The spinor products of one helicity, by way of its standard matrix elements.
 *
 * @param unit what is common to all products and left out of their values
 */
record SpinorBasis(Complex unit, Function<SpinorProduct, Complex> values) {
  static SpinorBasis of(SpinorStrategy strategy, Chirality electron, Kinematics kinematics) {
    if (strategy == SpinorStrategy.TEN_ELEMENTS) {
      TenMatrixElements elements = new TenMatrixElements(electron);
      return remembering(Complex.ONE, product -> contract(elements, product, kinematics));
    }
    StandardMatrixElement standard = StandardMatrixElement.of(electron);
    return remembering(
        kinematics.value(standard.product()),
        product -> kinematics.value(standard.factorOf(product)));
  }

  private static SpinorBasis remembering(Complex unit, Function<SpinorProduct, Complex> values) {
    Map<SpinorProduct, Complex> known = new HashMap<>();
    return new SpinorBasis(unit, product -> known.computeIfAbsent(product, values));
  }

  private static Complex contract(
      TenMatrixElements elements, SpinorProduct product, Kinematics kinematics) {
    ProductSum sum = new ProductSum();
    for (TenMatrixElements.Summand summand : elements.decompose(product)) {
      Map.Entry<SpinorProduct, Double> element = elements.element(summand.element());
      Complex value = kinematics.value(element.getKey());
      for (Bracket pair : summand.invariants()) {
        value = ProductSum.product(Complex.of(kinematics.invariant(pair.i(), pair.j())), value);
      }
      sum.add(summand.number() * element.getValue(), value);
    }
    return sum.value();
  }
}
