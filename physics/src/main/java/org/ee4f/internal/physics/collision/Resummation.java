package org.ee4f.internal.physics.collision;

/** How the O(α) correction is joined with the emission of further photons. */
public enum Resummation {
  /** Whatever structure functions there are multiply the Born term alone. */
  ADDITIVE,
  /** They are left to the user: this is σ̂, which lacks their first order. */
  REMOVED,
  /** The structure functions multiply the correction too. */
  FOLDED,
  /** The hardest photon follows the amplitude, and the others a shower. */
  MATCHED
}
