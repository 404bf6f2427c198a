package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * A product of spinor chains and scalar products, times factor + (D − 4)·slope. Both numbers are
 * dyadic, so doubles hold them exactly.
 *
 * @param dotted the vectors of the scalar products, two for each
 */
public record Term(double factor, double slope, List<Chain> chains, List<Vector> dotted) {
  /** Returns a product of scalar products. */
  public static Term dots(double factor, Vector... dotted) {
    return new Term(factor, 0, List.of(), List.of(dotted));
  }

  public static Term of(List<Chain> chains) {
    return new Term(1, 0, chains, List.of());
  }

  Term times(Term other) {
    return new Term(
        factor * other.factor,
        factor * other.slope + slope * other.factor,
        joined(chains, other.chains),
        joined(dotted, other.dotted));
  }

  Term times(double number) {
    return new Term(number * factor, number * slope, chains, dotted);
  }

  Term timesDimension() {
    return new Term(4 * factor, 4 * slope + factor, chains, dotted);
  }

  /** Returns the vectors of the chains and then those of the scalar products. */
  List<Vector> vectors() {
    List<Vector> vectors = new ArrayList<>();
    chains.forEach(chain -> vectors.addAll(chain.slashed()));
    vectors.addAll(dotted);
    return vectors;
  }

  /** Returns the number of loop momenta. */
  int rank() {
    return (int) vectors().stream().filter(vector -> vector.loop() != 0).count();
  }

  Term withoutChain(Chain chain) {
    List<Chain> others = new ArrayList<>(chains);
    others.remove(chain);
    return new Term(factor, slope, others, dotted);
  }

  /** Returns this term with others in the places of its {@link #vectors}, or without the last. */
  Term withVectors(List<Vector> vectors) {
    List<Chain> changed = new ArrayList<>();
    int at = 0;
    for (Chain chain : chains) {
      changed.add(chain.with(List.copyOf(vectors.subList(at, at + chain.slashed().size()))));
      at += chain.slashed().size();
    }
    return new Term(factor, slope, changed, List.copyOf(vectors.subList(at, vectors.size())));
  }

  Term withChain(int index, Chain chain) {
    List<Chain> changed = new ArrayList<>(chains);
    changed.set(index, chain);
    return new Term(factor, slope, changed, dotted);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
