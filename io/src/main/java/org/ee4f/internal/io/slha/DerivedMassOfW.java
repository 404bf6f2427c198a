package org.ee4f.internal.io.slha;

import java.util.Locale;
import java.util.Optional;

/**
 * The M_W of a program whose inputs are α, G_μ and M_Z, as those of MadGraph's sm are.
 *
 * @param inverseAlpha the card's {@code SMINPUTS 1}
 */
record DerivedMassOfW(double value, Entry inverseAlpha) {
  /** Cards print 7 digits, so a listed M_W that is up to date agrees far better than this. */
  private static final double STALE = 1e-5;

  /** M_W² = M_Z²/2 + √(M_Z⁴/4 − πα M_Z²/(√2 G_μ)), if that is a number. */
  static Optional<DerivedMassOfW> of(Entry inverseAlpha, Entry fermiConstant, Entry massOfZ) {
    double alpha = 1 / inverseAlpha.number();
    double gf = fermiConstant.number();
    double mz2 = Math.pow(massOfZ.number(), 2);
    double root = Math.sqrt(mz2 * mz2 / 4 - Math.PI * alpha * mz2 / (Math.sqrt(2) * gf));
    double mw = Math.sqrt(mz2 / 2 + root);
    return Double.isFinite(mw)
        ? Optional.of(new DerivedMassOfW(mw, inverseAlpha))
        : Optional.empty();
  }

  boolean contradicts(Entry listed) {
    return Math.abs(listed.number() / value - 1) > STALE;
  }

  /** Returns what a user should know about the entry that is taken in place of this value. */
  Optional<String> remarkOn(Entry listed) {
    if (!contradicts(listed)) {
      return listed.dependent()
          ? Optional.of("mw is taken as listed; the card's own program derives the same value")
          : Optional.empty();
    }
    if (inverseAlpha.dependent() && !listed.dependent()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "warning: mw is taken as listed, %s, but %s %.6f from 1/alpha = %s, gf and mz; to match"
                + " it give --set mw=%s",
            listed.number(),
            listed.dependent()
                ? "the card's own program ignores that entry and derives"
                : "a program such as MadGraph may ignore that entry and derive",
            value,
            inverseAlpha.number(),
            value));
  }
}
