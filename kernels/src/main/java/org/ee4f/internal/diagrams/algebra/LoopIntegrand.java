package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.graph.Momentum;

/**
 * The Lorentz and Dirac structure of a diagram.
 *
 * @param factors sums of terms, which are multiplied
 * @param offsets the p_j of the loop's denominators; empty for a tree
 * @param total the sum of all incoming momenta, which vanishes
 * @param masslessFermions the lines that a numerator may cancel. Photons are not among them, so
 *     that their diagrams share a numerator with those of Z bosons
 */
public record LoopIntegrand(
    List<List<Term>> factors,
    List<Momentum> offsets,
    Momentum total,
    List<Integer> masslessFermions) {
  private static final int FEWEST_LINES_TO_CANCEL = 4;

  /** The numerator over some of the lines. */
  public record Part(List<Integer> lines, Numerator numerator) {}

  /** Returns a term without a loop as products of brackets. */
  static Map<SpinorProduct, Double> products(Term term) {
    NumeratorBuilder builder = new NumeratorBuilder(List.of(), Momentum.ZERO);
    builder.integrate(term);
    return builder.build().regular().getOrDefault(Moment.SCALAR, Map.of());
  }

  /** Integrates over the loop momentum, and reduces all spinor chains to products of brackets. */
  public List<Part> reduce() {
    List<Term> terms = List.of(Term.dots(1));
    for (List<Term> factor : factors) {
      terms = terms.stream().flatMap(term -> factor.stream().map(term::times)).toList();
    }
    if (offsets.size() < FEWEST_LINES_TO_CANCEL) {
      return List.of(new Part(linesWithout(Cancellation.NO_LINE), integrate(terms, offsets)));
    }
    Map<Momentum, Integer> massless = new LinkedHashMap<>();
    masslessFermions.forEach(line -> massless.put(Momentum.LOOP.plus(offsets.get(line)), line));
    List<Part> parts = new ArrayList<>();
    Cancellation.of(terms, massless)
        .forEach((line, own) -> addParts(linesWithout(line), own, parts));
    return parts;
  }

  private List<Integer> linesWithout(int cancelled) {
    return IntStream.range(0, offsets.size()).filter(line -> line != cancelled).boxed().toList();
  }

  /** Terms of rank 3 keep a chain with one loop momentum as a factor, if they have one. */
  private void addParts(List<Integer> lines, List<Term> terms, List<Part> parts) {
    Map<Optional<Chain>, List<Term>> byFactor =
        terms.stream()
            .collect(
                Collectors.groupingBy(
                    LoopIntegrand::linearChain, LinkedHashMap::new, Collectors.toList()));
    List<Momentum> left = lines.stream().map(offsets::get).toList();
    byFactor.forEach(
        (chain, own) ->
            parts.add(
                new Part(
                    lines,
                    chain.isPresent() ? factorised(chain.get(), own) : integrate(own, left))));
  }

  private static Optional<Chain> linearChain(Term term) {
    return term.chains().stream()
        .filter(chain -> term.rank() == 3 && Term.of(List.of(chain)).rank() == 1)
        .findFirst();
  }

  private Numerator factorised(Chain chain, List<Term> terms) {
    Term linear = Term.of(List.of(chain));
    List<Term> rests = terms.stream().map(term -> term.withoutChain(chain)).toList();
    NumeratorBuilder crossed = new NumeratorBuilder(offsets, total);
    rests.forEach(rest -> crossed.pair(linear.times(rest), 0));
    Numerator.Factor factor =
        new Numerator.Factor(
            integrate(List.of(linear), offsets).regular(), crossed.build().regular());
    return new Numerator(integrate(rests, offsets).regular(), Map.of(), Optional.of(factor));
  }

  private Numerator integrate(List<Term> terms, List<Momentum> denominators) {
    NumeratorBuilder builder = new NumeratorBuilder(denominators, total);
    terms.forEach(builder::integrate);
    return builder.build();
  }
}
