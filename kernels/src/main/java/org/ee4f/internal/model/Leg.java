package org.ee4f.internal.model;

/** A fermion of a {@link Process}, taken as incoming: an outgoing μ⁻ has the field μ⁺. */
public record Leg(int number, Field field) {
  /** Returns the set of this leg alone. A set has a bit for each. */
  public int legs() {
    return 1 << number;
  }

  /** Returns the particle, with its mass and its colours. */
  public Species particle() {
    return field.particle();
  }

  /** Returns the charge that flows in, in units of e/3. */
  public int chargeInThirds() {
    return field.chargeInThirds();
  }

  public boolean isBeam() {
    return number < Process.BEAMS;
  }
}
