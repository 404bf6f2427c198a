package org.ee4f.internal.loops.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * One formula for triangles or boxes, and the loops that it holds for.
 *
 * @param lines has a letter for each line: 0 massless, M massive, C with a width, * any
 * @param condition what else must hold in this order of the lines
 * @param body the integral at μ² = {@link ScalarLoop#UNIT}
 */
record ScalarFormula(
    String name,
    String lines,
    Predicate<ScalarLoop> condition,
    Function<ScalarLoop, Laurent> body) {
  /** Of two formulas that hold for a loop, the earlier is the better. */
  private static final List<ScalarFormula> ALL =
      List.of(
          new ScalarFormula("softTriangle", "000", collinear("01 02"), SingularTriangles::soft),
          new ScalarFormula(
              "masslessTriangle", "000", collinear("01"), SingularTriangles::massless),
          new ScalarFormula(
              "collinearTriangle",
              "00C",
              collinear("01").and(loop -> !loop.isLightLike(1, 2)),
              SingularTriangles::massive),
          new ScalarFormula(
              "oneMassTriangle",
              "00M",
              lightLike("02 12"),
              FiniteTriangles::oneMassTwoLightLikeLegs),
          new ScalarFormula(
              "twoMassTriangle",
              "0MM",
              lightLike("01 02"),
              FiniteTriangles::twoMassesTwoLightLikeLegs),
          new ScalarFormula(
              "oneLegTriangle", "0*M", lightLike("02"), FiniteTriangles::oneLightLikeLeg),
          new ScalarFormula("triangle", "000", lightLike(""), FiniteTriangles::masslessLine),
          new ScalarFormula("triangle", "0*M", lightLike(""), FiniteTriangles::masslessLine),
          new ScalarFormula(
              "threeMassTriangle", "CMM", lightLike(""), FiniteTriangles::threeMasses),
          new ScalarFormula(
              "threeMassTriangle", "MMM", lightLike(""), FiniteTriangles::threeMasses),
          new ScalarFormula("threeLegBox", "0000", collinear("01 02 13"), SingularBoxes::threeLegs),
          new ScalarFormula(
              "oppositeLegBox", "0000", collinear("01 23"), SingularBoxes::oppositeLegs),
          new ScalarFormula("softBox", "000*", collinear("01 02"), SingularBoxes::soft),
          new ScalarFormula("collinearBox", "00*C", collinear("01"), SingularBoxes::collinear),
          new ScalarFormula("box", "00*C", collinear(""), FiniteBoxes::twoMasslessLines),
          new ScalarFormula("threeMassBox", "0CMM", lightLike("01 02"), FiniteBoxes::threeMasses));

  /**
   * Returns the integral, given ln(μ²/UNIT).
   *
   * @throws IllegalArgumentException if no formula holds in any order of the lines
   */
  static Laurent evaluate(ScalarLoop loop, Real logScale) {
    List<ScalarLoop> orders = orders(loop.size()).stream().map(loop::reordered).toList();
    for (ScalarFormula formula : ALL) {
      for (ScalarLoop ordered : orders) {
        if (formula.holdsFor(ordered)) {
          return formula.call(ordered, logScale);
        }
      }
    }
    throw new IllegalArgumentException("no formula for a scalar integral with " + loop.pattern());
  }

  private boolean holdsFor(ScalarLoop loop) {
    boolean fits = lines.length() == loop.size();
    for (int i = 0; fits && i < loop.size(); i++) {
      fits =
          switch (lines.charAt(i)) {
            case '0' -> loop.isMassless(i);
            case 'M' -> !loop.isMassless(i);
            case 'C' -> loop.hasWidth(i);
            default -> true;
          };
    }
    return fits && condition.test(loop);
  }

  private Laurent call(ScalarLoop loop, Real logScale) {
    List<Complex> arguments = new ArrayList<>(loop.numbers());
    arguments.add(Complex.of(logScale));
    int last = loop.numbers().size();
    return Laurent.fromParts(
        Routine.callComplex(
            name,
            x ->
                body.apply(new ScalarLoop(lines.length(), x.subList(0, last)))
                    .rescaled(x.get(last).re())
                    .parts(),
            arguments));
  }

  /** Requires these pairs of lines, and no others, to have a light-like leg between them. */
  private static Predicate<ScalarLoop> lightLike(String pairs) {
    return loop -> loop.pairs(loop::isLightLike).equals(pairs);
  }

  /** Requires Y_ij = 0 for these pairs of lines, and no others. */
  private static Predicate<ScalarLoop> collinear(String pairs) {
    return loop -> loop.pairs(loop::isCollinear).equals(pairs);
  }

  private static List<List<Integer>> orders(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (int place = size - 1; place >= 0; place--) {
      for (List<Integer> shorter : orders(size - 1)) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(place, size - 1);
        orders.add(order);
      }
    }
    return orders;
  }
}
