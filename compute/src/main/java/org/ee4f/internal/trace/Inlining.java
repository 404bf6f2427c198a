package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Replaces the kernel calls in expressions by the kernels' operations. Guarded kernels stay. */
final class Inlining {
  private final Map<Real, Real> replacements = new HashMap<>();
  private final Map<Fingerprint, Kernel> bodies = new HashMap<>();
  private final UnaryOperator<Kernel> bodyOf;

  private Inlining(UnaryOperator<Kernel> bodyOf) {
    this.bodyOf = bodyOf;
  }

  static List<Real> of(List<Real> outputs) {
    return new Inlining(kernel -> kernel).apply(outputs, value -> false);
  }

  /** Takes the kernels' code for double precision, and leaves the {@code given} values alone. */
  static List<Real> inDouble(List<Real> outputs, Predicate<Real> given) {
    return new Inlining(kernel -> kernel.specialised(Precision.DOUBLE)).apply(outputs, given);
  }

  private List<Real> apply(List<Real> outputs, Predicate<Real> given) {
    Graph.ordered(outputs, given).forEach(this::replace);
    return replaced(outputs);
  }

  private List<Real> replaced(List<Real> values) {
    List<Real> replaced = new ArrayList<>(values.size());
    for (Real value : values) {
      replaced.add(replacements.getOrDefault(value, value));
    }
    return replaced;
  }

  private void replace(Real value) {
    if (value.source() instanceof Source.Operation operation) {
      replacements.put(value, apply(operation.op(), replaced(operation.operands())));
    } else if (value.source() instanceof Source.Result result && !replacements.containsKey(value)) {
      List<Real> results = expand(result.call());
      for (int i = 0; i < results.size(); i++) {
        replacements.put(result.call().result(i), results.get(i));
      }
    }
  }

  private List<Real> expand(Call call) {
    List<Real> values = replaced(call.arguments());
    if (call.kernel().kind() == Kernel.Kind.GUARDED) {
      return Outliner.Piece.of(new Call(call.kernel(), values)).results();
    }
    if (call.kernel().kind() == Kernel.Kind.EXTENDED) {
      throw new IllegalArgumentException(
          call.kernel().name() + " would lose its extended precision");
    }
    Kernel kernel = bodies.computeIfAbsent(call.kernel().id(), id -> bodyOf.apply(call.kernel()));
    kernel.constants().forEach(constant -> values.add(Real.of(constant)));
    for (Kernel.Step step : kernel.steps()) {
      values.add(apply(step.op(), step.operands().stream().map(values::get).toList()));
    }
    return kernel.outputs().stream().map(values::get).toList();
  }

  /** Signs and constant factors fold across the former calls. */
  private static Real apply(Op op, List<Real> operands) {
    Real first = operands.get(0);
    return switch (op) {
      case ADD -> first.plus(operands.get(1));
      case SUBTRACT -> first.minus(operands.get(1));
      case MULTIPLY -> first.times(operands.get(1));
      case NEGATE -> first.negate();
      default -> Real.operation(op, operands.toArray(Real[]::new));
    };
  }
}
