package org.ee4f.internal.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A task applied to arguments, for all points or for those whose flag is positive. */
final class StageCall {
  private final ColumnPlan.Placed<Real> placed;
  private final List<Real> operands;
  private final Fingerprint id;

  StageCall(Task task, Optional<Real> flag, List<Real> arguments, int outputs) {
    operands = Stream.concat(flag.stream(), arguments.stream()).toList();
    String name = task instanceof Task.Compiled compiled ? compiled.program().id() : task.name();
    id = Real.fingerprint(Fingerprint.of("stage " + name), operands);
    List<Real> results =
        IntStream.range(0, outputs)
            .mapToObj(i -> new Real(new Source.Staged(this), id.and(i)))
            .toList();
    placed = new ColumnPlan.Placed<>(task, flag, arguments, results);
  }

  ColumnPlan.Placed<Real> placed() {
    return placed;
  }

  /** Returns the flag, if there is one, and the arguments. */
  List<Real> operands() {
    return operands;
  }

  Fingerprint id() {
    return id;
  }

  List<Real> results() {
    return placed.outputs();
  }
}
