package org.ee4f.internal.model;

/** Whether the top quark and the Higgs boson have real or complex masses. */
public enum HeavyParticles {
  STABLE,
  UNSTABLE
}
