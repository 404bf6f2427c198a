package org.ee4f.internal.diagrams.algebra;

import java.util.List;

/**
 * The scalar S in product = S · M̂: a sign, times factors A, times a ratio of invariants.
 *
 * @param numerator the s_ij = 2 p_i·p_j above the line, each given as the angle bracket ⟨ij⟩
 * @param denominator those below the line
 */
public record StandardFactor(
    int sign, List<Ring> rings, List<Bracket> numerator, List<Bracket> denominator) {

  /** ⟨ab⟩[bc]⟨cd⟩[da], which is twice one of the paper's A_ijkl. The least index is a. */
  public record Ring(int a, int b, int c, int d) {
    static Ring of(int a, int b, int c, int d) {
      int least = Math.min(Math.min(a, b), Math.min(c, d));
      if (least == c || least == d) {
        return of(c, d, a, b);
      }
      return least == a ? new Ring(a, b, c, d) : new Ring(b, a, d, c);
    }
  }
}
