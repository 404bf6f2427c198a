package org.ee4f.internal.model;

/** The masses of propagators. Goldstone bosons and ghosts share those of their gauge bosons. */
public enum Mass {
  ZERO,
  W,
  Z,
  HIGGS,
  TOP
}
