package org.ee4f.internal.amplitudes;

import java.util.List;
import org.ee4f.internal.trace.Real;

/** The outputs of a {@link LoopProgram}, in order. */
public enum LoopOutput {
  BORN_LEFT,
  BORN_RIGHT,
  VIRT_LEFT,
  VIRT_RIGHT,
  POLE1,
  POLE2,
  ACCURACY;

  /** Returns this output's column. */
  @SuppressWarnings("EnumOrdinal") // The order of the constants is the layout.
  public double[] in(double[][] outputs) {
    return outputs[ordinal()];
  }

  /** Returns this output among those of a stage. */
  @SuppressWarnings("EnumOrdinal") // As above.
  public Real in(List<Real> outputs) {
    return outputs.get(ordinal());
  }
}
