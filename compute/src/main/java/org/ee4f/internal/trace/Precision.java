package org.ee4f.internal.trace;

/** The number formats that kernels run in. */
public enum Precision {
  DOUBLE,
  /** The unevaluated sum of two doubles: about 32 digits. */
  DOUBLE_DOUBLE
}
