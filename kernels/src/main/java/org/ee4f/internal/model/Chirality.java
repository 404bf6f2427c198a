package org.ee4f.internal.model;

/** The projectors ω∓ = (1 ∓ γ₅)/2. */
public enum Chirality {
  LEFT,
  RIGHT;

  public Chirality flipped() {
    return this == LEFT ? RIGHT : LEFT;
  }

  /** Returns the right-handed one if a bit of a set is 1. */
  public static Chirality ofBit(int rightHanded, int bit) {
    return (rightHanded >> bit & 1) == 1 ? RIGHT : LEFT;
  }
}
