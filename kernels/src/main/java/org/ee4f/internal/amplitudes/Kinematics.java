package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.FourVector.Spinor;
import org.ee4f.internal.diagrams.algebra.Bracket;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.diagrams.algebra.StandardFactor;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/** The spinor brackets and invariants of a point, with all momenta taken as incoming. */
final class Kinematics {

  private static final boolean ANGLE = false;
  private static final boolean SQUARE = true;

  private final int particles;
  private final Map<Bracket, Complex> brackets = new HashMap<>();
  private final Map<SpinorProduct, Complex> known = new HashMap<>();
  private final Map<Integer, Real> invariants = new HashMap<>();

  /** Unpacks what {@link #products} returns. */
  private Kinematics(int particles, List<Real> products) {
    this.particles = particles;
    int at = 0;
    for (int legs : legSets(particles)) {
      invariants.put(legs, products.get(at++));
      if (Integer.bitCount(legs) == 2) {
        int i = Integer.numberOfTrailingZeros(legs);
        int j = Integer.numberOfTrailingZeros(legs - (1 << i));
        brackets.put(new Bracket(ANGLE, i, j), Complex.at(products, at));
        brackets.put(new Bracket(SQUARE, i, j), Complex.at(products, at + 2));
        at += 4;
      }
    }
  }

  private Kinematics(Kinematics original) {
    particles = original.particles;
    invariants.putAll(original.invariants);
    original.brackets.forEach((bracket, value) -> brackets.put(bracket, value.conjugate()));
  }

  /** Returns the image under y → −y, which conjugates the brackets and keeps the invariants. */
  Kinematics mirrored() {
    return new Kinematics(this);
  }

  /** Takes what {@link #packed} returns from the next inputs of a program. */
  static Kinematics ofInputs(ProgramBuilder builder, int particles) {
    int count =
        Arrays.stream(legSets(particles)).map(legs -> Integer.bitCount(legs) == 2 ? 5 : 1).sum();
    return new Kinematics(particles, builder.inputs(count));
  }

  /** Returns the numbers of the point whose leg i is one of this point's. */
  List<Real> packed(List<Integer> order) {
    List<Real> products = new ArrayList<>();
    for (int legs : legSets(particles)) {
      int[] own =
          IntStream.range(0, particles).filter(i -> (legs >> i & 1) == 1).map(order::get).toArray();
      products.add(invariant(Arrays.stream(own).map(leg -> 1 << leg).sum()));
      if (own.length == 2) {
        products.addAll(
            Complex.parts(List.of(signed(ANGLE, own[0], own[1]), signed(SQUARE, own[0], own[1]))));
      }
    }
    return products;
  }

  private Complex signed(boolean square, int i, int j) {
    return i < j ? bracket(new Bracket(square, i, j)) : signed(square, j, i).negate();
  }

  /** Takes the momenta as they are, which is enough for trees. */
  static Kinematics plain(List<Real> components) {
    UnaryOperator<List<Real>> body = x -> products(vectors(x));
    return new Kinematics(components.size() / 4, Routine.call("kinematics", body, components));
  }

  /**
   * Makes the point exact in double-double and rounds only the results. A small Gram determinant
   * magnifies any mismatch between invariants, and a boosted frame would cause one.
   */
  static Kinematics exact(List<Real> components) {
    UnaryOperator<List<Real>> body = x -> products(conserving(vectors(x)));
    return new Kinematics(
        components.size() / 4, Routine.callExtended("exactKinematics", body, components));
  }

  private static List<FourVector> vectors(List<Real> components) {
    return IntStream.range(0, components.size() / 4)
        .mapToObj(particle -> FourVector.at(components, particle))
        .toList();
  }

  /** Keeps the outgoing three-momenta, and splits their sum Q into x p₊ and a light-like rest. */
  private static List<FourVector> conserving(List<FourVector> given) {
    List<FourVector> exact = new ArrayList<>(given.stream().map(FourVector::onShell).toList());
    FourVector total = exact.stream().skip(Process.BEAMS).reduce(FourVector::plus).orElseThrow();
    FourVector beam = exact.get(0);
    Real x = total.dot(total).over(total.dot(beam).times(2));
    exact.set(0, beam.times(x));
    exact.set(1, total.plus(beam.times(x.negate())));
    return exact;
  }

  /** The sets of two or three legs; of two complements, the one with leg 0. */
  private static int[] legSets(int particles) {
    return IntStream.range(0, 1 << particles)
        .filter(legs -> legs == canonical(legs, particles) && Integer.bitCount(legs) >= 2)
        .toArray();
  }

  private static int canonical(int legs, int particles) {
    int excess = 2 * Integer.bitCount(legs) - particles;
    return excess < 0 || (excess == 0 && (legs & 1) == 1) ? legs : (1 << particles) - 1 - legs;
  }

  /** An outgoing particle has the momentum −λ λ†, so ⟨ij⟩[ji] = 2 p_i·p_j has either sign. */
  private static List<Real> products(List<FourVector> momenta) {
    List<Spinor> spinors = momenta.stream().map(FourVector::spinor).toList();
    List<Real> products = new ArrayList<>();
    for (int legs : legSets(momenta.size())) {
      Real invariant = Real.ZERO;
      List<Complex> pair = new ArrayList<>();
      for (int j = 0; j < momenta.size(); j++) {
        for (int i = 0; i < j; i++) {
          if ((legs >> i & legs >> j & 1) == 1) {
            Complex angle = spinors.get(i).bracket(spinors.get(j));
            int sign = (i < Process.BEAMS) == (j < Process.BEAMS) ? 1 : -1;
            invariant = invariant.plus(angle.abs2().times(sign));
            pair = List.of(angle, angle.conjugate().times(-sign));
          }
        }
      }
      products.add(invariant);
      products.addAll(Integer.bitCount(legs) == 2 ? Complex.parts(pair) : List.of());
    }
    return products;
  }

  /** Returns the square of the momentum of a set of legs, the constant zero if light-like. */
  Real invariant(int legs) {
    return invariants.getOrDefault(canonical(legs, particles), Real.ZERO);
  }

  /** Returns 2 p_i·p_j. */
  Real invariant(int i, int j) {
    return invariant(1 << i | 1 << j);
  }

  private Complex bracket(Bracket ascending) {
    return Objects.requireNonNull(brackets.get(ascending));
  }

  /** Multiplies the angle and the square brackets apart, since products share them. */
  Complex value(SpinorProduct product) {
    return known.computeIfAbsent(product, x -> ProductSum.product(half(x, ANGLE), half(x, SQUARE)));
  }

  private Complex half(SpinorProduct product, boolean square) {
    return product.brackets().stream()
        .filter(bracket -> bracket.square() == square)
        .map(this::bracket)
        .reduce(Complex.ONE, ProductSum::product);
  }

  Complex value(StandardFactor factor) {
    Complex rings =
        factor.rings().stream().map(this::value).reduce(Complex.ONE, ProductSum::product);
    Complex ratio = Complex.ONE;
    for (Bracket pair : factor.denominator()) {
      ratio = ProductSum.product(ratio, Complex.of(invariant(pair.i(), pair.j()).reciprocal()));
    }
    for (Bracket pair : factor.numerator()) {
      ratio = ProductSum.product(ratio, Complex.of(invariant(pair.i(), pair.j())));
    }
    return new ProductSum().add(factor.sign(), ratio, rings).value();
  }

  private Complex value(StandardFactor.Ring ring) {
    return ProductSum.product(
        pair(ANGLE, ring.a(), ring.b(), ring.c(), ring.d()),
        pair(SQUARE, ring.b(), ring.c(), ring.d(), ring.a()));
  }

  /** Returns ⟨ab⟩⟨cd⟩ or [ab][cd]. */
  private Complex pair(boolean square, int a, int b, int c, int d) {
    return new ProductSum()
        .add(
            (a < b) == (c < d) ? 1 : -1,
            bracket(new Bracket(square, Math.min(a, b), Math.max(a, b))),
            bracket(new Bracket(square, Math.min(c, d), Math.max(c, d))))
        .value();
  }
}
