package org.ee4f.internal.trace;

import java.util.List;

/** A kernel applied to arguments. Calls with the same {@link #id} give the same results. */
final class Call {
  private final Kernel kernel;
  private final List<Real> arguments;
  private final Fingerprint id;

  Call(Kernel kernel, List<Real> arguments) {
    this.kernel = kernel;
    this.arguments = List.copyOf(arguments);
    this.id = Real.fingerprint(kernel.id(), arguments);
  }

  Kernel kernel() {
    return kernel;
  }

  List<Real> arguments() {
    return arguments;
  }

  Fingerprint id() {
    return id;
  }

  Real result(int index) {
    return new Real(new Source.Result(this, index), id.and(index));
  }
}
