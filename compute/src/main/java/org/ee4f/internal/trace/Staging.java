package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Cuts an expression at its stages. A stage runs in the first round in which its arguments can be
 * there. The arithmetic between stages runs as late as it can, as one more stage before each round.
 */
final class Staging {
  private static final int LAST_ROUND = Integer.MAX_VALUE;

  private final Real number;
  private final List<Real> values;
  private final Map<Real, Integer> rounds = new HashMap<>();

  private Staging(Real number, List<Real> wanted) {
    this.number = number;
    values = Graph.ordered(wanted, value -> !value.varies() || value.equals(number));
    placeStagesEarly();
    placeArithmeticLate();
  }

  /** Returns the steps from the number of a point to some values. */
  static ColumnPlan<Real> plan(String name, Real number, List<Real> wanted) {
    return new ColumnPlan<>(number, new Staging(number, wanted).cut(name, wanted), wanted);
  }

  /** Returns the program from some values to others. */
  static Task.Compiled compile(String name, List<Real> inputs, List<Real> outputs) {
    List<Real> inlined = Inlining.inDouble(outputs, Set.copyOf(inputs)::contains);
    return new Task.Compiled(
        name, ProgramBuilder.assemble(inputs, inlined, ProgramBuilder.UNROLLED_KERNEL));
  }

  private void placeStagesEarly() {
    for (Real value : values) {
      int round = 0;
      for (Real operand : value.source().operands()) {
        round = Math.max(round, rounds.getOrDefault(operand, 0));
      }
      rounds.put(value, isArithmetic(value) ? round : round + 1);
    }
  }

  private void placeArithmeticLate() {
    values.stream().filter(this::isArithmetic).forEach(value -> rounds.put(value, LAST_ROUND));
    for (int i = values.size() - 1; i >= 0; i--) {
      for (Real operand : values.get(i).source().operands()) {
        if (isArithmetic(operand)) {
          rounds.merge(operand, round(values.get(i)), Math::min);
        }
      }
    }
  }

  private List<ColumnPlan.Placed<Real>> cut(String name, List<Real> wanted) {
    SortedMap<Integer, Set<Real>> stored = new TreeMap<>();
    Map<Integer, Map<Fingerprint, StageCall>> calls = new HashMap<>();
    Set<Real> sharedByAll = new HashSet<>();
    BiConsumer<Real, Integer> needColumn =
        (value, round) -> {
          Set<Real> here = stored.computeIfAbsent(round, x -> new LinkedHashSet<>());
          if (isArithmetic(value)) {
            stored.computeIfAbsent(round(value), x -> new LinkedHashSet<>()).add(value);
          } else if (!value.varies() && sharedByAll.add(value)) {
            here.add(value);
          }
        };
    for (Real value : values.stream().sorted(Comparator.comparingInt(this::round)).toList()) {
      int round = round(value);
      if (value.source() instanceof Source.Staged staged) {
        calls
            .computeIfAbsent(round, x -> new LinkedHashMap<>())
            .put(staged.call().id(), staged.call());
      }
      for (Real operand : value.source().operands()) {
        if (!isArithmetic(value) || (isArithmetic(operand) && round(operand) != round)) {
          needColumn.accept(operand, round);
        }
      }
    }
    wanted.forEach(value -> needColumn.accept(value, LAST_ROUND));

    List<ColumnPlan.Placed<Real>> order = new ArrayList<>();
    stored.forEach(
        (round, outputs) -> {
          if (!outputs.isEmpty()) {
            order.add(between(name + "-" + order.size(), round, List.copyOf(outputs)));
          }
          calls.getOrDefault(round, Map.of()).values().forEach(call -> order.add(call.placed()));
        });
    return order;
  }

  private ColumnPlan.Placed<Real> between(String name, int round, List<Real> outputs) {
    Predicate<Real> isEarlier = x -> x.varies() && !(isArithmetic(x) && round(x) == round);
    List<Real> inputs =
        Graph.ordered(outputs, isEarlier).stream()
            .flatMap(value -> value.source().operands().stream())
            .filter(isEarlier)
            .distinct()
            .toList();
    return new ColumnPlan.Placed<>(
        compile(name, inputs, outputs), Optional.empty(), inputs, outputs);
  }

  private boolean isArithmetic(Real value) {
    return value.varies() && !value.equals(number) && !(value.source() instanceof Source.Staged);
  }

  private int round(Real value) {
    return Objects.requireNonNull(rounds.get(value));
  }
}
