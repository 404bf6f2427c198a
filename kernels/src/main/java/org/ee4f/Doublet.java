package org.ee4f;

import org.ee4f.internal.model.Species;

/** A pair of massless isospin partners that a W boson of the CC11 family decays into. */
public enum Doublet {
  /** The muon neutrino and the muon. */
  MUON(Species.MUON),
  /** The tau neutrino and the tau. */
  TAU(Species.TAU),
  /** The up and down quarks. */
  UP_DOWN(Species.DOWN),
  /** The charm and strange quarks. */
  CHARM_STRANGE(Species.STRANGE);

  private final Species lower;

  Doublet(Species lower) {
    this.lower = lower;
  }

  /** Returns whether the partners are quarks. */
  public boolean isQuark() {
    return lower.isQuark();
  }

  /** Returns the PDG code of the partner with isospin +1/2. */
  public int upperCode() {
    return lower.partner().code();
  }

  /** Returns the PDG code of the partner with isospin −1/2. */
  public int lowerCode() {
    return lower.code();
  }
}
