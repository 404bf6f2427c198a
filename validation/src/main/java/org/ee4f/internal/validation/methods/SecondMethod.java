package org.ee4f.internal.validation.methods;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.Backend;

/** What {@code ee4f validate --methods} can check. */
public enum SecondMethod {
  IDENTITIES,
  SPINORS,
  GAUGE,
  RENORMALISATION,
  GRAM,
  EXPANSIONS;

  /** Runs the check. Amplitudes are those of a named process, on back ends from the supplier. */
  public List<Finding> check(
      String process, Supplier<Backend> backends, Consumer<String> messages) {
    AmplitudeMethods amplitudes = new AmplitudeMethods(process, backends, messages);
    return switch (this) {
      case IDENTITIES -> Identities.check();
      case SPINORS -> amplitudes.withTenElements();
      case GAUGE -> amplitudes.inBackgroundField();
      case RENORMALISATION -> amplitudes.withExactRenormalisation();
      case GRAM -> SmallGram.check(process, point -> true);
      case EXPANSIONS -> GramExpansions.check(process, point -> true);
    };
  }
}
