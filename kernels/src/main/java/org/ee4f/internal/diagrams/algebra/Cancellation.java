package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.algebra.Vector.Flow;
import org.ee4f.internal.diagrams.graph.Momentum;

/**
 * Lowers the rank of a numerator by cancelling massless propagators, before anything is computed.
 *
 * <p>After the Fierz identity, loop momenta often stand side by side in a chain. If one of them is
 * the momentum l of a line with the denominator D = l², and a and c do not hold q, then
 *
 * <pre>
 * (l + a) l = D + a l,        (l + a) l (l + c) = D (l + a + c) + a l c.</pre>
 *
 * <p>So three in four hexagons have the rank 1. The four-dimensional l² differs from D by a term
 * that counts only beside a UV pole, which loops of four or more lines do not have.
 */
final class Cancellation {
  /** Stands for the loop with all its lines. */
  static final int NO_LINE = -1;

  private final Map<Momentum, Integer> masslessLines;
  private final int rank;
  private final Map<Integer, List<Term>> byCancelledLine = new TreeMap<>();

  private Cancellation(Map<Momentum, Integer> masslessLines, int rank) {
    this.masslessLines = masslessLines;
    this.rank = rank;
  }

  /**
   * Returns the terms for each cancelled line. They go down to rank 1 if all of them can, since the
   * highest rank sets the cost of a loop, and otherwise to rank 2 where they can.
   *
   * @param masslessLines the numbers of the lines that may cancel, by their momenta
   */
  static Map<Integer, List<Term>> of(List<Term> terms, Map<Momentum, Integer> masslessLines) {
    List<Term> chains =
        terms.stream()
            .flatMap(term -> DiracAlgebra.contract(term).stream())
            .filter(term -> term.factor() != 0)
            .map(term -> new WeylForm(term).asChains().times(term.factor()))
            .toList();
    Cancellation lowest = new Cancellation(masslessLines, 1);
    if (chains.stream().allMatch(lowest::lower)) {
      return lowest.byCancelledLine;
    }
    Cancellation partial = new Cancellation(masslessLines, 2);
    chains.forEach(partial::lower);
    return partial.byCancelledLine;
  }

  /** Keeps a term as low as it goes, and returns whether it has reached the rank. */
  private boolean lower(Term term) {
    int excess = term.rank() - rank;
    Optional<Run> run = excess > 1 ? cancelling(term, 3) : Optional.empty();
    run = excess > 0 ? run.or(() -> cancelling(term, 2)) : run;
    if (run.isPresent()) {
      keep(masslessLines.getOrDefault(run.get().line, NO_LINE), run.get().cancelled());
      return lower(run.get().remainder());
    }
    Optional<List<Term>> parts = runs(term, 2).findFirst().filter(x -> excess > 0).map(Run::split);
    if (parts.isPresent()) {
      return parts.get().stream().map(this::lower).toList().stream()
          .allMatch(Boolean::booleanValue);
    }
    keep(NO_LINE, term);
    return excess <= 0;
  }

  private Optional<Run> cancelling(Term term, int length) {
    return runs(term, length)
        .filter(run -> run.offset(run.pivot).equals(Momentum.ZERO))
        .findFirst();
  }

  /** Returns that many neighbouring loop momenta, with each pivot that touches all others. */
  private Stream<Run> runs(Term term, int length) {
    List<Run> runs = new ArrayList<>();
    for (int chain = 0; chain < term.chains().size(); chain++) {
      for (int from = 0; from + length <= term.chains().get(chain).slashed().size(); from++) {
        for (int pivot = length - 2; pivot < 2; pivot++) {
          for (Momentum line : masslessLines.keySet()) {
            runs.add(new Run(term, chain, from, length, pivot, line));
          }
        }
      }
    }
    return runs.stream().filter(Run::holdsOnlyLoopMomenta);
  }

  private void keep(int cancelledLine, Term term) {
    byCancelledLine.computeIfAbsent(cancelledLine, line -> new ArrayList<>()).add(term);
  }

  /** Two or three neighbours in a chain. The one at the pivot may be a multiple of the line's l. */
  private record Run(Term term, int chain, int from, int length, int pivot, Momentum line) {
    private List<Vector> vectors() {
      return term.chains().get(chain).slashed().subList(from, from + length);
    }

    boolean holdsOnlyLoopMomenta() {
      return vectors().stream().allMatch(vector -> vector.loop() != 0);
    }

    private Momentum momentum(int place) {
      return ((Flow) vectors().get(place)).momentum();
    }

    /** Returns a neighbour's momentum without its multiple of l. */
    private Momentum offset(int place) {
      return momentum(place).minus(line.times(momentum(place).loop()));
    }

    /** Returns the factor of D. */
    Term cancelled() {
      int first = momentum(0).loop();
      int second = momentum(1).loop();
      if (length == 2) {
        return replaced(List.of()).times(first * second);
      }
      Momentum sum = momentum(2).times(first).plus(offset(0).times(momentum(2).loop()));
      return replaced(List.of(sum)).times(second);
    }

    Term remainder() {
      return replaced(
          IntStream.range(0, length)
              .mapToObj(place -> place == pivot ? momentum(place) : offset(place))
              .toList());
    }

    /** Writes the first of two momenta as a multiple of l and an offset. */
    List<Term> split() {
      return Stream.of(momentum(0).minus(offset(0)), offset(0))
          .map(part -> replaced(List.of(part, momentum(1))))
          .toList();
    }

    private Term replaced(List<Momentum> momenta) {
      Chain whole = term.chains().get(chain);
      List<Vector> slashed = new ArrayList<>(whole.slashed());
      slashed.subList(from, from + length).clear();
      slashed.addAll(from, momenta.stream().map(Flow::new).toList());
      return term.withChain(chain, whole.with(slashed));
    }
  }
}
