package org.ee4f.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Walks over expressions. */
final class Graph {
  private Graph() {}

  /**
   * Returns the distinct values that the roots need, each after its operands and otherwise in order
   * of creation. The walk neither lists nor enters the values that are {@code given}.
   */
  static List<Real> ordered(List<Real> roots, Predicate<Real> given) {
    List<Real> byAge = afterOperands(roots, given);
    byAge.sort(Comparator.comparingLong(Real::serial));
    // An operand may be listed under a younger twin, so age alone is not a valid order.
    return afterOperands(byAge, given);
  }

  private static List<Real> afterOperands(List<Real> roots, Predicate<Real> given) {
    List<Real> order = new ArrayList<>();
    Set<Real> listed = new HashSet<>();
    Deque<Real> path = new ArrayDeque<>();
    for (Real root : roots) {
      path.push(root);
      while (!path.isEmpty()) {
        Real value = path.element();
        int depth = path.size();
        if (!listed.contains(value) && !given.test(value)) {
          for (Real operand : value.source().operands()) {
            if (!listed.contains(operand) && !given.test(operand)) {
              path.push(operand);
            }
          }
          if (path.size() == depth) {
            listed.add(value);
            order.add(value);
          }
        }
        if (path.size() == depth) {
          path.pop();
        }
      }
    }
    return order;
  }
}
