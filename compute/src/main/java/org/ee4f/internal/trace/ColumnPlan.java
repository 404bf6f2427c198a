package org.ee4f.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the values of some steps their columns. A column is reused once its value is dead. */
final class ColumnPlan<V> {
  /** A task on values. */
  record Placed<V>(Task task, Optional<V> flag, List<V> inputs, List<V> outputs) {
    Stream<V> operands() {
      return Stream.concat(flag.stream(), inputs.stream());
    }
  }

  private final Map<V, Integer> columnOf = new HashMap<>();
  private final List<Flow.Step> steps = new ArrayList<>();
  private int columns = 1;

  /** Takes the value of column 0, and those that must last to the end. */
  ColumnPlan(V number, List<Placed<V>> order, List<V> wanted) {
    Map<V, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      int time = i;
      order.get(i).operands().forEach(operand -> lastUse.put(operand, time));
    }
    wanted.forEach(value -> lastUse.put(value, order.size()));
    Deque<Integer> free = new ArrayDeque<>();
    columnOf.put(number, 0);
    for (Placed<V> step : order) {
      int time = steps.size();
      step.outputs.forEach(output -> columnOf.put(output, free.isEmpty() ? columns++ : free.pop()));
      steps.add(
          new Flow.Step(step.task, column(step.flag), columns(step.inputs), columns(step.outputs)));
      Stream.concat(step.operands(), step.outputs.stream())
          .distinct()
          .filter(value -> lastUse.getOrDefault(value, time) == time)
          .forEach(value -> free.push(column(value)));
    }
  }

  List<Flow.Step> steps() {
    return List.copyOf(steps);
  }

  int columns() {
    return columns;
  }

  int[] columns(List<V> some) {
    return some.stream().mapToInt(this::column).toArray();
  }

  int column(V value) {
    return Objects.requireNonNull(columnOf.get(value), "a value from outside the flow");
  }

  int column(Optional<V> value) {
    return value.map(this::column).orElse(Flow.NONE);
  }
}
