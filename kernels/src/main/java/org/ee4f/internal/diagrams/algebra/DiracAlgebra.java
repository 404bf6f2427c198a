package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.diagrams.algebra.Vector.Index;

/**
 * The contractions that are done in D dimensions: those with a metric tensor, and those within one
 * chain. Only they can meet a UV pole, since a divergent loop touches at most one fermion line.
 */
final class DiracAlgebra {
  private DiracAlgebra() {}

  /** Returns terms in which every index joins two different chains. */
  static List<Term> contract(Term term) {
    List<Term> contracted = new ArrayList<>();
    contractChains(contractMetrics(term), contracted);
    return contracted;
  }

  private static Term contractMetrics(Term term) {
    List<Vector> vectors = term.vectors();
    int firstDotted = vectors.size() - term.dotted().size();
    for (int at = firstDotted; at < vectors.size(); at++) {
      if (vectors.get(at) instanceof Index index) {
        int pair = at - (at - firstDotted) % 2;
        Vector partner = vectors.get(at == pair ? at + 1 : pair);
        vectors.subList(pair, pair + 2).clear();
        vectors.replaceAll(vector -> vector.equals(index) ? partner : vector);
        Term shorter = term.withVectors(vectors);
        return contractMetrics(partner.equals(index) ? shorter.timesDimension() : shorter);
      }
    }
    return term;
  }

  private static void contractChains(Term term, List<Term> contracted) {
    for (int number = 0; number < term.chains().size(); number++) {
      List<Vector> slashed = term.chains().get(number).slashed();
      for (int first = 0; first < slashed.size(); first++) {
        int second = slashed.lastIndexOf(slashed.get(first));
        if (slashed.get(first) instanceof Index && second > first) {
          contractPair(term, number, first, second, contracted);
          return;
        }
      }
    }
    contracted.add(term);
  }

  /** γ^μ γ_μ = D, and γ^μ Γ a̸ γ_μ = 2 a̸ Γ − γ^μ Γ γ_μ a̸. */
  private static void contractPair(
      Term term, int number, int first, int second, List<Term> contracted) {
    Chain chain = term.chains().get(number);
    List<Vector> without = new ArrayList<>(chain.slashed());
    without.remove(second);
    without.remove(first);
    if (second == first + 1) {
      contractChains(term.withChain(number, chain.with(without)).timesDimension(), contracted);
      return;
    }
    without.add(first, without.remove(second - 2));
    contractChains(term.withChain(number, chain.with(without)).times(2), contracted);
    List<Vector> swapped = new ArrayList<>(chain.slashed());
    swapped.add(second - 1, swapped.remove(second));
    contractPair(
        term.withChain(number, chain.with(swapped)).times(-1),
        number,
        first,
        second - 1,
        contracted);
  }
}
