package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * A tensor coefficient of a loop, written as a moment of its Feynman parameters.
 *
 * <p>With the denominators (q + p_j)² − m_j², a factor q + p becomes Σ_j x_j (p − p_j), and a pair
 * of factors q also becomes a metric tensor. In the usual notation the moment is (−1)^n T_{00
 * j₁…j_n}, but j runs over all lines, so no line is special and shifting q changes nothing.
 *
 * @param metrics the number of metric tensors
 * @param lines the j of each factor x_j, in ascending order
 *     <p>Tensors as integrals over Feynman parameters: Davydychev, "A simple formula for reducing
 *     Feynman diagrams to scalar integrals".
 */
public record Moment(int metrics, List<Integer> lines) {
  public static final Moment SCALAR = new Moment(0, List.of());

  /** Returns this with one more factor x_line. */
  public Moment with(int line) {
    List<Integer> longer = new ArrayList<>(lines);
    longer.add(line);
    longer.sort(null);
    return new Moment(metrics, List.copyOf(longer));
  }

  /** Returns this with one factor x_line less. */
  public Moment without(int line) {
    List<Integer> shorter = new ArrayList<>(lines);
    shorter.remove(lines.indexOf(line));
    return new Moment(metrics, List.copyOf(shorter));
  }

  public Moment withMetrics(int count) {
    return new Moment(count, lines);
  }

  /** Returns the moment for another numbering, in which line j is called {@code names[j]}. */
  public Moment renamed(int[] names) {
    return new Moment(metrics, lines.stream().map(line -> names[line]).sorted().toList());
  }

  /** Returns the lines without repeats. */
  public List<Integer> distinctLines() {
    return lines.stream().distinct().toList();
  }

  /** Returns the number of different orders of the lines. */
  public int orderings() {
    return lines.isEmpty()
        ? 1
        : distinctLines().stream().mapToInt(line -> without(line).orderings()).sum();
  }

  /** Returns whether it has a UV pole in a loop of that many lines. */
  public boolean diverges(int loopLines) {
    return loopLines - metrics <= 2;
  }
}
