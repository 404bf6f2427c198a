package org.ee4f.internal.amplitudes;

import java.util.List;

/** The outputs of every amplitude, in order. A tree has the first six. */
public enum Output {
  /** ¼ Σ |M₀|² for a left-handed electron. */
  BORN_LEFT,
  BORN_RIGHT,
  /** The part of that in which the positron has the helicity −1 too. */
  BORN_LEFT_LEFT,
  BORN_RIGHT_RIGHT,
  /**
   * The square of the pairings that {@linkplain Pairing#joinsNeighbours join neighbours}, over that
   * and the square of the others.
   */
  SHARE,
  OTHER_SHARE,
  /** The finite part of ¼ Σ 2 Re(M₀* M₁), divided in the same way as the Born term. */
  VIRT_LEFT,
  VIRT_RIGHT,
  VIRT_LEFT_LEFT,
  VIRT_RIGHT_RIGHT,
  POLE1,
  POLE2,
  /** The estimated error of the finite part, in units of the Born term. */
  ACCURACY;

  public static final List<Output> OF_TREES = List.of(values()).subList(0, VIRT_LEFT.ordinal());

  /** Those that the loop diagrams give. */
  public static final List<Output> CORRECTIONS =
      List.of(values()).subList(VIRT_LEFT.ordinal(), ACCURACY.ordinal());

  /** Returns this output's column. */
  public double[] in(double[][] outputs) {
    return outputs[ordinal()];
  }
}
