package org.ee4f.internal.validation.methods;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.scalar.ScalarIntegrals;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.validation.methods.ExpandedLoop.Small;

/**
 * A loop as its pinch with the largest Gram determinant, and one more line, the pivot. R is that
 * pinch's inverse Gram matrix, x̄ its stationary point, and Δ = x̄Yx̄. The vector n has the sum 0
 * and the entry 1 at the pivot, and Yn is the same for all other lines. Then g = nYn is the ratio
 * of the two Gram determinants, and f = −nYx̄. All are exact in double-double, however small g is.
 */
final class BorderedGram {
  private final Denominators loop;
  private final Constants constants;
  private final int pivot;
  private final Map<Integer, BorderedGram> pinches = new HashMap<>();
  private final List<Complex> direction;
  private final Complex gramRatio;
  private final Complex mixed;
  private final Complex delta;

  BorderedGram(Denominators loop, Constants constants) {
    this.loop = loop;
    this.constants = constants;
    pivot =
        lines() <= 2
            ? lighterLine()
            : IntStream.range(0, lines())
                .boxed()
                .max(Comparator.comparingDouble(i -> loop.without(i).gramDeterminant()))
                .orElseThrow();
    direction =
        IntStream.range(0, lines() == 1 ? 0 : lines())
            .mapToObj(
                j ->
                    j == pivot
                        ? Complex.ONE
                        : centre(j).plus(sum(i -> regular(j, i).times(cayley(i, pivot)))).negate())
            .toList();
    gramRatio = lines() == 1 ? Complex.ZERO : form(this::direction, this::direction);
    mixed = lines() == 1 ? Complex.ZERO : form(this::direction, this::centre).negate();
    delta = lines() == 1 ? cayley(0, 0) : form(this::centre, this::centre);
  }

  /** A bubble keeps a massive line as its pinch, so that Δ does not vanish. */
  private int lighterLine() {
    return mass2(0).isZero() ? 0 : lines() - 1;
  }

  int lines() {
    return loop.lines().size();
  }

  int pivot() {
    return pivot;
  }

  BorderedGram without(int line) {
    return pinches.computeIfAbsent(line, i -> new BorderedGram(loop.without(i), constants));
  }

  Complex direction(int j) {
    return direction.get(j);
  }

  Complex centre(int j) {
    return j == pivot ? Complex.ZERO : without(pivot).wholeCentre(inPinch(j));
  }

  Complex regular(int i, int j) {
    return i == pivot || j == pivot
        ? Complex.ZERO
        : without(pivot).wholeInverse(inPinch(i), inPinch(j));
  }

  private int inPinch(int line) {
    return line > pivot ? line - 1 : line;
  }

  private Complex wholeCentre(int j) {
    return lines() == 1 ? Complex.ONE : centre(j).plusProduct(direction(j), f().over(g()));
  }

  private Complex wholeInverse(int i, int j) {
    return lines() == 1
        ? Complex.ZERO
        : regular(i, j).plusProduct(direction(i), direction(j).over(g()));
  }

  Complex g() {
    return gramRatio;
  }

  Complex f() {
    return mixed;
  }

  /** Returns Δ, which is 2m² for a single line. */
  Complex delta() {
    return delta;
  }

  /** Returns about by how much each order of an expansion is smaller than the one before. */
  double parameter(Small small) {
    double[] parts = constants.parts(List.of(g(), f(), delta()));
    double g = Math.hypot(parts[0], parts[1]);
    double f = Math.hypot(parts[2], parts[3]);
    double size = Math.hypot(parts[4], parts[5]);
    double parameter = small == Small.GRAM ? g / f * Math.max(1, size / f) : Math.max(f, g) / size;
    return Double.isNaN(parameter) ? Double.POSITIVE_INFINITY : parameter;
  }

  /** Returns the expansion with the least parameter, if that is below a limit. */
  Small best(double limit) {
    return Stream.of(Small.GRAM, Small.GRAM_AND_CAYLEY)
        .filter(small -> lines() > 1 && parameter(small) < limit)
        .min(Comparator.comparingDouble(this::parameter))
        .orElse(Small.NOTHING);
  }

  /** Returns the finite part of the scalar integral. */
  Complex scalar() {
    ScalarIntegrals integrals = new ScalarIntegrals(constants.model().scale2());
    List<Complex> masses2 = IntStream.range(0, lines()).mapToObj(this::mass2).toList();
    Real[][] invariants = new Real[lines()][lines()];
    for (int i = 0; i < lines(); i++) {
      int row = i;
      Arrays.setAll(invariants[i], j -> Real.of(loop.invariant(row, j)));
    }
    Laurent integral =
        switch (lines()) {
          case 1 -> integrals.tadpole(mass2(0));
          case 2 -> integrals.bubble(0, invariants[0][1], mass2(0), mass2(1));
          case 3 -> integrals.triangle(masses2, invariants);
          default -> integrals.box(masses2, invariants);
        };
    return integral.finite();
  }

  private Complex mass2(int line) {
    return constants.model().mass2(loop.lines().get(line).mass());
  }

  private Complex cayley(int i, int j) {
    return mass2(i).plus(mass2(j)).minus(loop.invariant(i, j));
  }

  private Complex form(IntFunction<Complex> left, IntFunction<Complex> right) {
    return sum(i -> left.apply(i).times(sum(j -> cayley(i, j).times(right.apply(j)))));
  }

  private Complex sum(IntFunction<Complex> term) {
    return IntStream.range(0, lines()).mapToObj(term).reduce(Complex.ZERO, Complex::plus);
  }
}
