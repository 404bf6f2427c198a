package org.ee4f.internal.trace;

/** The number formats that kernels run in. */
public enum Precision {
  DOUBLE,
  /** The unevaluated sum of two doubles: about 32 digits. */
  DOUBLE_DOUBLE;

  /** Returns how many doubles a number has. */
  public int parts() {
    return this == DOUBLE ? 1 : 2;
  }
}
