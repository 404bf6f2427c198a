package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cuts the body of a routine into kernels. The calls that it already makes stay. The operations
 * between them run as late as they can, in one kernel for each connected group, so that equal
 * groups of different routines are shared.
 */
final class Outliner {
  /** A kernel call, and the traced values that its results stand for. */
  record Piece(Kernel kernel, List<Real> arguments, List<Real> results) {
    static Piece of(Call call) {
      return new Piece(
          call.kernel(),
          call.arguments(),
          IntStream.range(0, call.kernel().outputs().size()).mapToObj(call::result).toList());
    }
  }

  private final String name;
  private final Kernel.Kind kind;
  private final List<Real> results;
  private final List<Real> values;

  /** Operations of depth d run just before the calls of depth d. */
  private final Map<Real, Integer> depths = new HashMap<>();

  private final Map<Real, Real> groupLinks = new HashMap<>();

  Outliner(String name, Kernel.Kind kind, List<Real> results) {
    this.name = name;
    this.kind = kind;
    this.results = results;
    this.values = Graph.ordered(results, value -> value.source().operands().isEmpty());
    placeCallsEarly();
    placeOperationsLate();
  }

  private void placeCallsEarly() {
    for (Real value : values) {
      int depth = 0;
      for (Real operand : value.source().operands()) {
        depth = Math.max(depth, depths.getOrDefault(operand, 0));
      }
      depths.put(value, isOperation(value) ? depth : depth + 1);
    }
  }

  private void placeOperationsLate() {
    values.stream().filter(Outliner::isOperation).forEach(x -> depths.put(x, Integer.MAX_VALUE));
    for (int i = values.size() - 1; i >= 0; i--) {
      for (Real operand : values.get(i).source().operands()) {
        if (isOperation(operand)) {
          depths.merge(operand, depth(values.get(i)), Math::min);
        }
      }
    }
  }

  /** Returns the calls, each after those that it needs. */
  List<Piece> pieces() {
    joinGroups();
    Set<Real> stored = new HashSet<>(results);
    Map<Object, List<Real>> members = new LinkedHashMap<>();
    for (Real value : values) {
      members.computeIfAbsent(owner(value), owner -> new ArrayList<>()).add(value);
      for (Real operand : value.source().operands()) {
        if (isOperation(operand) && !owner(operand).equals(owner(value))) {
          stored.add(operand);
        }
      }
    }
    return members.values().stream()
        .sorted(
            Comparator.<List<Real>>comparingInt(group -> depth(group.get(0)))
                .thenComparing(group -> !isOperation(group.get(0))))
        .map(group -> piece(group, stored))
        .toList();
  }

  private Piece piece(List<Real> group, Set<Real> stored) {
    if (group.get(0).source() instanceof Source.Result result) {
      return Piece.of(result.call());
    }
    List<Real> outputs = group.stream().filter(stored::contains).toList();
    Kernel.Cut cut = Kernel.cut(name, kind, group, outputs);
    return new Piece(cut.kernel(), cut.arguments(), outputs);
  }

  private void joinGroups() {
    for (Real value : values) {
      List<Real> together = new ArrayList<>(value.source().operands());
      together.add(value);
      together.removeIf(x -> !isOperation(x) || depth(x) != depth(value));
      for (Real member : together) {
        if (!leader(member).equals(leader(together.get(0)))) {
          groupLinks.put(leader(member), leader(together.get(0)));
        }
      }
    }
  }

  /** Returns something that the values of one piece, and no others, have in common. */
  private Object owner(Real value) {
    if (value.source() instanceof Source.Result result) {
      return result.call().id();
    }
    return depth(value) == Integer.MAX_VALUE ? name : leader(value);
  }

  private Real leader(Real value) {
    Real leader = value;
    for (Real next = groupLinks.get(leader); next != null; next = groupLinks.get(leader)) {
      leader = next;
    }
    return leader;
  }

  private int depth(Real value) {
    return Objects.requireNonNull(depths.get(value));
  }

  private static boolean isOperation(Real value) {
    return value.source() instanceof Source.Operation;
  }
}
