package org.ee4f.internal.physics.phasespace;

import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.trace.Real;

/** Hands out the arguments or the results of a stage in their order. */
public final class Columns {
  private final List<Real> all;
  private int used;

  public Columns(List<Real> all) {
    this.all = all;
  }

  public List<Real> numbers(int count) {
    used += count;
    return all.subList(used - count, used);
  }

  public Real number() {
    return numbers(1).get(0);
  }

  public List<FourVector> vectors(int count) {
    return PhasePoint.vectors(numbers(4 * count));
  }

  public FourVector vector() {
    return vectors(1).get(0);
  }

  /** Returns a {@linkplain PhasePoint#packed packed} point without a photon. */
  public PhasePoint born() {
    return PhasePoint.unpacked(numbers(PhasePoint.PACKED));
  }

  public List<Real> rest() {
    return numbers(all.size() - used);
  }
}
