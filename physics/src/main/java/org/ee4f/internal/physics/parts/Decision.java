package org.ee4f.internal.physics.parts;

import java.util.Map;
import org.ee4f.internal.physics.matching.FlavourChoice;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * A point that has been tried for an event.
 *
 * @param point of an unweighted event has the weight 1 or −1, and of any other 0
 * @param isCandidate where it is an event or has had a loop
 */
public record Decision(WeightedPoint point, Mask isCandidate, Map<Label, Real> labels) {
  /** The numbers that a tried point is handed out with. One that is not given is 0. */
  public enum Label {
    /** The events that the file lacks, on average, for this point's weight. */
    EXCESS,
    /** 1 if its loop was computed. */
    LOOPS,
    /** Its number among the members of the flavours. */
    MEMBER,
    /** The legs that come from no resonance. */
    CONTINUUM_LEGS,
    /** The legs whose helicity a photon has flipped. */
    FLIPPED_LEGS,
    /** What the weights of variations are divided by. */
    OWN_SHARE
  }

  /** Takes every point that has a term within the cuts, with its weights. */
  public static Decision weighted(Ingredients from, WeightedPoint point, Real uniform) {
    Mask passes =
        point.terms().stream().map(x -> x.selected().passes()).reduce(Mask.NOWHERE, Mask::or);
    return new Decision(point, passes, Map.of(Label.MEMBER, member(from, uniform)));
  }

  /** Takes a point with the probability of its weight over the table's unit weight. */
  static Decision hitOrMiss(Ingredients from, WeightedPoint point, Real uniform) {
    Real ceiling = Table.entry(TableLayout.UNIT_WEIGHT);
    Real level = uniform.times(ceiling);
    Mask isTaken = level.lessThan(point.weight());
    Real overCeiling = point.weight().over(ceiling);
    // For a point that is taken, the level is uniform below its weight.
    Real member =
        member(from, uniform.over(overCeiling.min(Real.ONE)).clamp(0, Math.nextDown(1.0)));
    return new Decision(
        point.reweighted(weight -> point.isSound().select(Real.ONE, weight)),
        isTaken,
        Map.of(
            Label.EXCESS,
            overCeiling.minus(1).max(Real.ZERO),
            Label.MEMBER,
            member,
            Label.OWN_SHARE,
            point.weight()));
  }

  private static Real member(Ingredients from, Real uniform) {
    return new FlavourChoice(from.recipe().process(), from.layout()).member(uniform);
  }
}
