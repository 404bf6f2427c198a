package org.ee4f.internal.amplitudes;

/**
 * The outputs that follow the usual ones of a tree or a loop beyond CC11: the parts of those in
 * which the positron has the electron's helicity. A tree has the first two.
 */
public enum EqualHelicities {
  BORN_LEFT,
  BORN_RIGHT,
  VIRT_LEFT,
  VIRT_RIGHT;

  /** Returns this output's column among those of a loop, or zeros if they are those of CC11. */
  public double[] inLoop(double[][] outputs) {
    return after(LoopOutput.values().length, outputs);
  }

  /** Does the same for a tree. */
  public double[] inTree(double[][] outputs) {
    return after(2, outputs);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the layout.
  private double[] after(int usual, double[][] outputs) {
    return outputs.length > usual ? outputs[usual + ordinal()] : new double[outputs[0].length];
  }
}
