package org.ee4f.internal.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stage applied to arguments, for all points or for those whose flag is positive. */
final class StageCall {
  private final Stage stage;
  private final Optional<Real> flag;
  private final List<Real> arguments;
  private final List<Real> operands;
  private final Fingerprint id;

  StageCall(Stage stage, Optional<Real> flag, List<Real> arguments) {
    if (stage instanceof Stage.Compiled compiled
        && compiled.program().main().inputs() != arguments.size()) {
      throw new IllegalArgumentException(
          stage.name() + " does not take " + arguments.size() + " arguments");
    }
    this.stage = stage;
    this.flag = flag;
    this.arguments = List.copyOf(arguments);
    this.operands = Stream.concat(flag.stream(), arguments.stream()).toList();
    this.id = Real.fingerprint(Fingerprint.of("stage " + stage.name()), operands);
  }

  Stage stage() {
    return stage;
  }

  Optional<Real> flag() {
    return flag;
  }

  List<Real> arguments() {
    return arguments;
  }

  /** Returns the flag, if there is one, and the arguments. */
  List<Real> operands() {
    return operands;
  }

  Fingerprint id() {
    return id;
  }

  List<Real> results() {
    return IntStream.range(0, stage.outputs())
        .mapToObj(index -> new Real(new Source.Staged(this, index), id.and(index)))
        .toList();
  }
}
