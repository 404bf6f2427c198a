package org.ee4f.internal.physics.phasespace;

import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.trace.Real;

/** Moves some particles together, so that all their invariants stay as they are. */
public final class Recoil {
  private Recoil() {}

  /**
   * Takes particles of total momentum K to K′ of the same mass, by the boost in the plane of the
   * two: p′ = p − 2(K+K′)·p (K+K′)/(K+K′)² + 2K·p K′/K².
   */
  public static List<FourVector> between(List<FourVector> momenta, FourVector from, FourVector to) {
    FourVector sum = from.plus(to);
    Real reflection = Real.of(2).over(sum.dot(sum));
    Real projection = Real.of(2).over(to.dot(to));
    return momenta.stream()
        .map(
            p ->
                p.minus(sum.times(reflection.times(sum.dot(p))))
                    .plus(to.times(projection.times(from.dot(p)))))
        .toList();
  }
}
