package org.ee4f.internal.run.integration;

import java.util.Locale;

/**
 * How far a run at one energy is.
 *
 * @param fraction the share of this phase's work that is done, as far as it can be foreseen
 * @param relativeError the error of the cross section so far; NaN while there is none
 */
public record Progress(double energy, Phase phase, double fraction, double relativeError) {
  /** Returns the energy and the phase in words. */
  public String label() {
    return (phase == Phase.COMPILING ? "" : energy + " GeV ")
        + (phase == Phase.HAT ? "sigma hat" : phase.name().toLowerCase(Locale.ROOT));
  }

  /** What a run is doing. */
  public enum Phase {
    /** Making the packs that are missing. */
    COMPILING,
    /** Fitting the grids. */
    ADAPTING,
    /** Summing the points of the result. */
    SUMMING,
    /** Summing the differences from the double-pole approximation. */
    COMPARING,
    /** Summing what σ̂ has of its own. */
    HAT,
    /** Summing the points that all variations share. */
    VARYING,
    /** Writing events. */
    EVENTS
  }
}
