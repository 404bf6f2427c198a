package org.ee4f.internal.model;

import java.util.Locale;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * One way to settle what the double-pole approximation leaves open. They differ by terms of order α
 * Γ_W/M_W, and each but the first changes one thing.
 */
public enum DpaChoice {
  /** The projection keeps the directions of f₁ and f₃; dipoles; the Coulomb term off shell. */
  USUAL,
  /** The projection keeps the directions of the antifermions f̄₂ and f̄₄. */
  ANTIFERMIONS,
  /** The projection keeps the decay angles in the rest frames of the W bosons. */
  REST_FRAMES,
  /** What is not approximated is the virtual factor of YFS, and not the dipoles' endpoint. */
  YFS,
  /** The Coulomb singularity has its double-pole term alone. */
  ON_SHELL_COULOMB;

  /** Returns the name in cards. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the parameter of a program that stands for this. */
  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  double number() {
    return ordinal();
  }

  /** Returns where a parameter stands for this. */
  public Mask isChosenBy(Real parameter) {
    return parameter.minus(number()).abs().lessThan(0.5);
  }
}
