package org.ee4f.internal.model;

import java.util.List;
import org.ee4f.Input;

/** The masses of propagators. Goldstone bosons and ghosts share those of their gauge bosons. */
public enum Mass {
  ZERO,
  W,
  Z,
  HIGGS,
  TOP;

  /** Returns the input that holds it. */
  public Input input() {
    return inputs().get(0);
  }

  /** Returns that of its width. */
  public Input width() {
    return inputs().get(1);
  }

  private List<Input> inputs() {
    return switch (this) {
      case ZERO -> throw new IllegalArgumentException("a massless line has no inputs");
      case W -> List.of(Input.MW, Input.GW);
      case Z -> List.of(Input.MZ, Input.GZ);
      case HIGGS -> List.of(Input.MH, Input.GH);
      case TOP -> List.of(Input.MT, Input.GT);
    };
  }
}
