package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Reduces a numerator l(x) Q(x) of rank 3 by its linear factor alone. The {@link Step} of rank 1
 * turns l into a number t_i for each pinch, and for a box into l(x̄) for the loop itself. These
 * then multiply Q, which is the same for all masses, so the cubic coefficients are never formed.
 *
 * <p>What is left are the terms M¹_k of the rules. With the metric tensors g within Q and c between
 * l and Q, and with t = −H l or −W l, the coefficient of M¹_k is
 *
 * <pre>
 * for a box:                 4 Σ_j t_j Q_jk + c_k + g l_k,
 * for a pentagon's pinch i:  −b_i (4 Σ_j t_j Q_jk + c_k) − 4 (b·l) Σ_j W_ij Q_jk.</pre>
 *
 * @param linear l, with the numerator's weight
 * @param crossed c, without it
 */
record FirstFactor(
    int lines, Complex weight, Coefficients linear, Coefficients quadratic, Coefficients crossed) {
  private static final Moment METRIC = Moment.SCALAR.withMetrics(1);

  /**
   * The numerators of rank 2 that replace it, in the loop's numbering of the lines.
   *
   * @param pinches those of each pinch
   */
  record Lowered(List<Weighted> own, List<List<Weighted>> pinches, Real variance) {}

  Lowered reduce(TensorLoop loop) {
    List<Coefficients> scalars = Stream.generate(Coefficients::new).limit(lines).toList();
    Step.Rest rest = new Step(new LoopShape(lines, 1, -1), linear, scalars).run(loop);
    List<Complex> factors = scalars.stream().map(x -> x.get(Moment.SCALAR)).toList();
    Cursor metric = new Cursor(callMetricTerms(loop, factors, rest.variance()));
    Real variance = metric.real();
    List<List<Weighted>> pinches = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      List<Weighted> pinch = new ArrayList<>();
      pinch.add(Weighted.of(factors.get(i), without(i, handedOn()), quadratic));
      if (lines == 5) {
        pinch.add(Weighted.read(without(i, firstDegree(1)), metric));
      }
      pinches.add(pinch);
    }
    List<Weighted> own =
        lines > 4
            ? List.of()
            : List.of(
                Weighted.of(rest.masters().get(0), handedOn(), quadratic),
                Weighted.read(firstDegree(1), metric));
    return new Lowered(own, pinches, variance);
  }

  private List<Moment> firstDegree(int metrics) {
    return Coefficients.ofLength(lines, 1).stream().map(x -> x.withMetrics(metrics)).toList();
  }

  private List<Moment> secondDegree() {
    return Stream.concat(Coefficients.ofLength(lines, 2).stream(), Stream.of(METRIC)).toList();
  }

  private List<Moment> handedOn() {
    return lines > 4 ? secondDegree() : Coefficients.ofLength(lines, 2);
  }

  private static List<Moment> without(int line, List<Moment> moments) {
    return moments.stream().filter(moment -> !moment.lines().contains(line)).toList();
  }

  private List<Real> callMetricTerms(TensorLoop loop, List<Complex> factors, Real variance) {
    List<Complex> numbers = new ArrayList<>(List.of(weight));
    firstDegree(0).forEach(moment -> numbers.add(linear.get(moment)));
    secondDegree().forEach(moment -> numbers.add(quadratic.get(moment)));
    firstDegree(1).forEach(moment -> numbers.add(crossed.get(moment)));
    numbers.addAll(factors);
    List<Real> arguments = Complex.parts(numbers);
    arguments.add(variance);
    arguments.addAll(lines == 5 ? loop.cayleyInverse().parts() : List.of());
    return Routine.callDense("metricTerms" + lines, x -> trace(new Cursor(x)), arguments);
  }

  private List<Real> trace(Cursor x) {
    FirstFactor formal =
        new FirstFactor(
            lines,
            x.complex(),
            Coefficients.read(firstDegree(0), x),
            Coefficients.read(secondDegree(), x),
            Coefficients.read(firstDegree(1), x));
    List<Complex> factors = x.complexes(lines);
    Real squares =
        Squares.of(Coefficients.ofLength(lines, 2).stream().map(formal.quadratic::get).toList());
    List<Real> results = new ArrayList<>(List.of(x.real().times(squares)));
    results.addAll(
        Complex.parts(
            switch (lines) {
              case 4 -> formal.ofBox(factors);
              case 5 -> formal.ofPentagon(factors, CayleyInverse.read(lines, x));
              default -> List.of();
            }));
    return results;
  }

  private Complex entry(int j, int k) {
    return quadratic.get(Moment.SCALAR.with(j).with(k));
  }

  /** Returns 4 Σ_j t_j Q_jk + c_k. */
  private Complex common(List<Complex> factors, int k) {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < lines; j++) {
      sum = sum.plusProduct(factors.get(j), entry(j, k));
    }
    return sum.times(4).plusProduct(weight, crossed.get(METRIC.with(k)));
  }

  private List<Complex> ofBox(List<Complex> factors) {
    return IntStream.range(0, lines)
        .mapToObj(
            k ->
                common(factors, k)
                    .plusProduct(quadratic.get(METRIC), linear.get(Moment.SCALAR.with(k))))
        .toList();
  }

  private List<Complex> ofPentagon(List<Complex> factors, CayleyInverse inverse) {
    Complex alongRowSums = Complex.ZERO;
    for (int j = 0; j < lines; j++) {
      alongRowSums = alongRowSums.plusProduct(inverse.rowSum(j), linear.get(Moment.SCALAR.with(j)));
    }
    Complex[][] terms = new Complex[lines][lines];
    for (int k = 0; k < lines; k++) {
      Complex common = common(factors, k).negate();
      for (int i = 0; i < lines; i++) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < lines; j++) {
          sum = sum.plusProduct(inverse.entry(j, i), entry(j, k));
        }
        terms[i][k] = inverse.rowSum(i).times(common).plusProduct(alongRowSums.times(-4), sum);
      }
    }
    return IntStream.range(0, lines * lines)
        .filter(at -> at / lines != at % lines)
        .mapToObj(at -> terms[at / lines][at % lines])
        .toList();
  }
}
