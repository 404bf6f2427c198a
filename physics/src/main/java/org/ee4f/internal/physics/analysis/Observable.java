package org.ee4f.internal.physics.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A number of an event, which is NaN for an event that is to be left out. */
public sealed interface Observable {
  /** One of the paper, given where its f₁ to f₄ stand in an event. It runs on the back end. */
  record OfPaper(PaperObservable kind, List<Integer> places) implements Observable {}

  /** One that a card has written as a formula. It runs on the back end too. */
  record Written(String formula) implements Observable {}

  /** One that runs on the host, on the {@linkplain DressedEvent#ANY numbers} of an event. */
  record InJava(ToDoubleFunction<double[]> function) implements Observable {}
}
