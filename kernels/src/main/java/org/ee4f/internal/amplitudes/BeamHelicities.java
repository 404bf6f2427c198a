package org.ee4f.internal.amplitudes;

/** The helicities of the electron and of the positron. The first two are those that annihilate. */
enum BeamHelicities {
  LEFT_RIGHT,
  RIGHT_LEFT,
  LEFT_LEFT,
  RIGHT_RIGHT;

  /** Takes a set of legs on right-handed lines. Such a line has a positron of the helicity −1. */
  static BeamHelicities of(int rightHanded) {
    return switch (rightHanded & 0b11) {
      case 0b00 -> LEFT_RIGHT;
      case 0b11 -> RIGHT_LEFT;
      case 0b01 -> LEFT_LEFT;
      default -> RIGHT_RIGHT;
    };
  }
}
