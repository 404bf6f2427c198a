package org.ee4f.internal.diagrams.algebra;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.validation.methods.DiracMatrices;

/** Evaluates terms and what they are reduced to with explicit Dirac matrices. */
final class BruteForce {
  private final DiracMatrices matrices;

  BruteForce(Random random) {
    matrices = new DiracMatrices(random);
  }

  static Vector basis(int i) {
    return new Vector.Flow(Momentum.basis(i));
  }

  private Complex[] components(Vector vector) {
    if (vector instanceof Vector.Polarisation polarisation) {
      return matrices.current(polarisation.angle(), polarisation.square());
    }
    Complex[] sum = {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO};
    for (int i = 0; i < Momentum.BASIS_SIZE && vector instanceof Vector.Flow flow; i++) {
      Complex[] momentum = matrices.current(i, i);
      for (int mu = 0; mu < 4; mu++) {
        sum[mu] = sum[mu].add(momentum[mu].multiply(flow.momentum().component(i)));
      }
    }
    return sum;
  }

  Complex value(Term term) {
    List<Vector> vectors = term.vectors();
    List<Complex[]> fixed = vectors.stream().map(this::components).toList();
    return DiracMatrices.contracted(
        vectors.stream().filter(Vector.Index.class::isInstance).distinct().toList(),
        units -> product(term, x -> units.getOrDefault(x, fixed.get(vectors.indexOf(x)))));
  }

  private Complex product(Term term, Function<Vector, Complex[]> values) {
    Complex product = new Complex(term.factor());
    for (Chain chain : term.chains()) {
      List<Complex[]> slashed = chain.slashed().stream().map(values).toList();
      product =
          product.multiply(
              chain.isTrace()
                  ? trace(slashed, chain.chirality())
                  : matrices.chain(chain.left(), slashed, chain.chirality(), chain.right()));
    }
    List<Complex[]> dotted = term.dotted().stream().map(values).toList();
    for (int at = 0; at < dotted.size(); at += 2) {
      product = product.multiply(DiracMatrices.dot(dotted.get(at), dotted.get(at + 1)));
    }
    return product;
  }

  Complex value(SpinorProduct product) {
    return product.brackets().stream()
        .map(x -> x.square() ? matrices.square(x.i(), x.j()) : matrices.angle(x.i(), x.j()))
        .reduce(Complex.ONE, Complex::multiply);
  }

  Complex value(StandardFactor factor) {
    Complex value = new Complex(factor.sign());
    for (StandardFactor.Ring ring : factor.rings()) {
      List<Vector> slashed =
          List.of(basis(ring.b()), basis(ring.c()), basis(ring.d()), basis(ring.a()));
      value = value.multiply(value(Term.of(List.of(Chain.trace(Chirality.LEFT, slashed)))));
    }
    return value.multiply(invariants(factor.numerator())).divide(invariants(factor.denominator()));
  }

  Complex value(TenMatrixElements elements, SpinorProduct product) {
    Complex sum = Complex.ZERO;
    for (TenMatrixElements.Summand summand : elements.decompose(product)) {
      Map.Entry<SpinorProduct, Double> element = elements.element(summand.element());
      Complex coefficient = invariants(summand.invariants()).multiply(summand.number());
      sum = sum.add(coefficient.multiply(value(element.getKey())).multiply(element.getValue()));
    }
    return sum;
  }

  private Complex invariants(List<Bracket> pairs) {
    return pairs.stream()
        .map(pair -> value(Term.dots(2, basis(pair.i()), basis(pair.j()))))
        .reduce(Complex.ONE, Complex::multiply);
  }

  /** Returns the trace of a̸ ω b̸ c̸ …, for an even number of vectors. */
  private static Complex trace(List<Complex[]> vectors, Chirality chirality) {
    int first = chirality == Chirality.LEFT ? 2 : 0;
    return DiracMatrices.times(vectors, DiracMatrices.unit(first))[first].add(
        DiracMatrices.times(vectors, DiracMatrices.unit(first + 1))[first + 1]);
  }
}
