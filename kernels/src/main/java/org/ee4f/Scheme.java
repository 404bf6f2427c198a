package org.ee4f;

import java.util.Locale;

/** Which measurement fixes the coupling of the amplitudes, and with it their charge counterterm. */
public enum Scheme {
  /** The Fermi constant: α = √2 G_μ M_W² (1 − M_W²/M_Z²)/π. */
  GMU,
  /** α(M_Z) = α(0)/(1 − Δα). */
  ALPHAMZ,
  /** α(0). The correction then holds 4Δα times the Born term. */
  ALPHA0;

  /** Returns the name that cards and options use. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
