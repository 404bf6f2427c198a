package org.ee4f.internal.physics.phasespace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.phasespace.Cluster.Split;

/**
 * One way to draw a point: the propagators of a tree diagram, and which of them resonate.
 *
 * @param massOrder the inner splits in the order in which their masses are drawn
 * @param resonant those of them that are on their resonance
 */
public record Channel(Split root, List<Split> massOrder, Set<Split> resonant) {
  /**
   * A channel starts with these factors in its probability for each resonance and each exchanged
   * photon.
   */
  private static final double W_WEIGHT = 12;

  private static final double Z_WEIGHT = 2;
  private static final double PHOTON_WEIGHT = 3;

  /** Returns its probability before any adaptation, up to a common factor. */
  double initialWeight() {
    boolean hasZ =
        root.splits().stream().skip(1).anyMatch(split -> split.line().equals(Optional.of(Mass.Z)));
    return StrictMath.pow(hasZ ? Z_WEIGHT : W_WEIGHT, resonant.size())
        * StrictMath.pow(
            PHOTON_WEIGHT, (double) root.splits().stream().filter(Split::exchangesPhoton).count());
  }

  /** Returns the resonances in the order of their legs. */
  public List<Split> resonances() {
    return resonant.stream().sorted(Comparator.comparingInt(Split::legs)).toList();
  }
}
