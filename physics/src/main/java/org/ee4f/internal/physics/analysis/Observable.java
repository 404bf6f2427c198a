package org.ee4f.internal.physics.analysis;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ee4f.internal.trace.Real;

/** A number of an event, which is NaN for an event that is to be left out. */
public sealed interface Observable {
  /** One that runs on the back end. */
  record Traced(Function<DressedEvent, Real> formula) implements Observable {}

  /** One that a card has written as a formula. It runs on the back end too. */
  record Written(String formula) implements Observable {}

  /** One that runs on the host, on the {@linkplain DressedEvent#components numbers} of an event. */
  record InJava(ToDoubleFunction<double[]> function) implements Observable {}
}
