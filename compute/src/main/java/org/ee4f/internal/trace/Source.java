package org.ee4f.internal.trace;

import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Where a {@link Real} comes from. */
sealed interface Source {
  /** Returns the values that this one is computed from. */
  default List<Real> operands() {
    return List.of();
  }

  /** Returns whether the value may differ between points or batches. */
  default boolean varies() {
    if (this instanceof Input || this instanceof Argument || this instanceof Staged) {
      return true;
    }
    for (Real operand : operands()) {
      if (operand.varies()) {
        return true;
      }
    }
    return this instanceof Operation operation && operation.op().readsTable();
  }

  /** A number known while tracing. */
  record Constant(DD value) implements Source {}

  /** A number that is the same for all points of a run. */
  record Setting(String name) implements Source {}

  /** A number that each point brings. */
  record Input(int index) implements Source {}

  /** An argument of the routine that is being traced. */
  record Argument(String routine, int index) implements Source {}

  /** One arithmetic operation. */
  record Operation(Op op, List<Real> operands) implements Source {}

  /** One output of a kernel call. */
  record Result(Call call, int index) implements Source {
    @Override
    public List<Real> operands() {
      return call.arguments();
    }
  }

  /** One output of a stage of a flow. */
  record Staged(StageCall call) implements Source {
    @Override
    public List<Real> operands() {
      return call.operands();
    }
  }
}
