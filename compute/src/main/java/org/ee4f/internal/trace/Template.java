package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A traced routine: a sequence of kernel calls on numbered values. */
final class Template {
  private record Line(Kernel kernel, List<Integer> arguments, List<Integer> results) {}

  private final Map<Real, Integer> numbers = new HashMap<>();
  private final List<Real> initial = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Integer> results;

  Template(String name, Kernel.Kind kind, List<Real> formal, List<Real> traced) {
    for (Real argument : formal) {
      if (!argument.isZero()) {
        numbers.put(argument, initial.size());
      }
      initial.add(argument);
    }
    for (Outliner.Piece piece : new Outliner(name, kind, traced).pieces()) {
      List<Integer> arguments = piece.arguments().stream().map(x -> known(name, x)).toList();
      lines.add(
          new Line(piece.kernel(), arguments, piece.results().stream().map(this::add).toList()));
    }
    results = traced.stream().map(result -> known(name, result)).toList();
  }

  private int known(String name, Real value) {
    if (!numbers.containsKey(value) && !(value.source() instanceof Source.Constant)) {
      throw new IllegalStateException("the routine " + name + " uses a value that it is not given");
    }
    return add(value);
  }

  private int add(Real value) {
    if (numbers.putIfAbsent(value, initial.size()) == null) {
      initial.add(value);
    }
    return Objects.requireNonNull(numbers.get(value));
  }

  List<Real> apply(List<Real> arguments) {
    List<Real> values = new ArrayList<>(initial);
    for (int i = 0; i < arguments.size(); i++) {
      values.set(i, arguments.get(i));
    }
    for (Line line : lines) {
      Call call = new Call(line.kernel(), pick(values, line.arguments()));
      for (int i = 0; i < line.results().size(); i++) {
        values.set(line.results().get(i), call.result(i));
      }
    }
    return pick(values, results);
  }

  private static List<Real> pick(List<Real> values, List<Integer> numbers) {
    List<Real> picked = new ArrayList<>(numbers.size());
    for (int number : numbers) {
      picked.add(values.get(number));
    }
    return picked;
  }
}
