package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ee4f.internal.trace.Real;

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

  /** Returns the four parts of a square in the order of {@link Output}. */
  static List<Real> outputs(Function<BeamHelicities, Real> square) {
    Real left = square.apply(LEFT_LEFT);
    Real right = square.apply(RIGHT_RIGHT);
    return new ArrayList<>(
        List.of(
            square.apply(LEFT_RIGHT).plus(left),
            square.apply(RIGHT_LEFT).plus(right),
            left,
            right));
  }
}
