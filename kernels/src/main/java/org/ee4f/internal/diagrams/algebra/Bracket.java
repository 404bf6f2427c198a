package org.ee4f.internal.diagrams.algebra;

/** The antisymmetric spinor product ⟨ij⟩ or [ij], with ⟨ij⟩[ji] = 2 p_i·p_j. */
public record Bracket(boolean square, int i, int j) implements Comparable<Bracket> {
  boolean touches(int spinor) {
    return i == spinor || j == spinor;
  }

  int other(int spinor) {
    return i == spinor ? j : i;
  }

  /** Returns the sign by which this differs from the bracket that starts with the spinor. */
  int signFrom(int spinor) {
    return i == spinor ? 1 : -1;
  }

  /** Returns the bracket with i ≤ j, which is this or its negative. */
  Bracket ascending() {
    return i <= j ? this : new Bracket(square, j, i);
  }

  @Override
  public int compareTo(Bracket other) {
    if (square != other.square) {
      return Boolean.compare(square, other.square);
    }
    return i != other.i ? i - other.i : j - other.j;
  }

  @Override
  public String toString() {
    return (square ? "[" : "<") + i + j + (square ? "]" : ">");
  }
}
