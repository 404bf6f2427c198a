package org.ee4f.internal.physics.collision;

import java.util.Locale;

/** A term beyond O(α) that matters at the W-pair threshold. */
public enum ThresholdTerm {
  /** The exchange of two and of three Coulomb photons. */
  COULOMB,
  /** One Coulomb photon together with any other correction of O(α). */
  INTERFERENCE,
  /** The term α_s² of the QCD factor. */
  QCD;

  /** Returns the name in cards. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
