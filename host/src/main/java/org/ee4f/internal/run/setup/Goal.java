package org.ee4f.internal.run.setup;

/** When a run stops. */
public sealed interface Goal {
  /** At a relative error of the cross section. */
  record Precision(double relativeError) implements Goal {}

  /** After a number of points, shared among the parts. Points that only adapt are extra. */
  record Points(long count) implements Goal {}
}
