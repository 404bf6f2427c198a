package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.algebra.Vector.Index;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;

/**
 * A four-dimensional term as one product of brackets, with its chains disconnected.
 *
 * <p>Every vector of the term counts as light-like, with two spinors of its own; that is allowed
 * because the term is linear in each. Their number is {@link #spinorOf} the vector's position.
 *
 * <p>For two-component spinors in helicity amplitudes see Dittmaier, hep-ph/9805445.
 */
final class WeylForm {
  private final List<Vector> vectors;
  private final List<Bracket> brackets = new ArrayList<>();
  private double factor = 1;

  /** Takes a term whose scalar products hold no index, and ignores its factor. */
  WeylForm(Term term) {
    vectors = term.vectors();
    int position = 0;
    for (Chain chain : term.chains()) {
      addChain(chain, position);
      position += chain.slashed().size();
    }
    for (; position < vectors.size(); position += 2) {
      brackets.add(new Bracket(false, spinorOf(position), spinorOf(position + 1)));
      brackets.add(new Bracket(true, spinorOf(position + 1), spinorOf(position)));
      factor /= 2;
    }
    for (int first = 0; first < vectors.size(); first++) {
      int second = vectors.lastIndexOf(vectors.get(first));
      if (vectors.get(first) instanceof Index && second > first) {
        // σ^μ_{AȦ} σ_{μ BḂ} = 2 ε_AB ε_ȦḂ, and [ij] is oriented against ⟨ij⟩.
        factor *= -2;
        join(false, spinorOf(first), spinorOf(second));
        join(true, spinorOf(first), spinorOf(second));
      }
    }
  }

  static int spinorOf(int position) {
    return Momentum.BASIS_SIZE + position;
  }

  /** ⟨a|p̸ q̸ r̸|b] = ⟨ap⟩[pq]⟨qr⟩[rb], and a trace closes on itself. */
  private void addChain(Chain chain, int position) {
    int length = chain.slashed().size();
    if (chain.isTrace() && length == 0) {
      factor *= 2;
      return;
    }
    boolean square = chain.chirality() == Chirality.RIGHT;
    int previous = chain.isTrace() ? spinorOf(position + length - 1) : chain.left();
    for (int i = 0; i < length; i++) {
      brackets.add(new Bracket(square, previous, spinorOf(position + i)));
      previous = spinorOf(position + i);
      square = !square;
    }
    if (!chain.isTrace()) {
      brackets.add(new Bracket(square, previous, chain.right()));
    }
  }

  /** Contracts two spinors with ε: ⟨a first⟩⟨c second⟩ → ⟨ac⟩, and ⟨first second⟩ → 2. */
  private void join(boolean square, int first, int second) {
    Bracket left = bracketOf(square, first);
    brackets.remove(left);
    if (left.touches(second)) {
      factor *= 2 * left.signFrom(first);
      return;
    }
    Bracket right = bracketOf(square, second);
    brackets.remove(right);
    factor *= left.signFrom(first) * right.signFrom(second);
    brackets.add(new Bracket(square, left.other(first), right.other(second)));
  }

  /** Returns the one bracket of a type that holds a vector's spinor. */
  Bracket bracketOf(boolean square, int spinor) {
    for (Bracket bracket : brackets) {
      if (bracket.square() == square && bracket.touches(spinor)) {
        return bracket;
      }
    }
    throw new IllegalStateException("spinor " + spinor + " is in no bracket of " + brackets);
  }

  /** Returns the product as chains that have no index. It uses up the brackets. */
  Term asChains() {
    List<Chain> chains = new ArrayList<>();
    while (!brackets.isEmpty()) {
      int start = nextStart();
      Bracket first = brackets.stream().filter(x -> x.touches(start)).findFirst().orElseThrow();
      chains.add(follow(first, start));
    }
    return new Term(factor, 0, chains, List.of());
  }

  /**
   * Open chains come first. A trace is cut at a vector without the loop momentum, if it has one.
   */
  private int nextStart() {
    return brackets.stream()
        .flatMap(bracket -> Stream.of(bracket.i(), bracket.j()))
        .min(Comparator.comparingInt(x -> isExternal(x) ? -1 : Math.abs(vectorOf(x).loop())))
        .orElseThrow();
  }

  private Chain follow(Bracket first, int start) {
    Chirality chirality = first.square() ? Chirality.RIGHT : Chirality.LEFT;
    List<Vector> slashed = new ArrayList<>();
    int spinor = start;
    for (Bracket bracket = first; ; bracket = bracketOf(!bracket.square(), spinor)) {
      brackets.remove(bracket);
      factor *= bracket.signFrom(spinor);
      spinor = bracket.other(spinor);
      if (isExternal(spinor)) {
        return new Chain(start, spinor, chirality, slashed);
      }
      slashed.add(vectorOf(spinor));
      if (spinor == start) {
        return Chain.trace(chirality, slashed);
      }
    }
  }

  private static boolean isExternal(int spinor) {
    return spinor < Momentum.BASIS_SIZE;
  }

  private Vector vectorOf(int spinor) {
    return vectors.get(spinor - Momentum.BASIS_SIZE);
  }

  List<Vector> vectors() {
    return vectors;
  }

  List<Bracket> brackets() {
    return brackets;
  }

  double factor() {
    return factor;
  }
}
