package org.ee4f.internal.physics.parts;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * Unweights matched points, with a loop for only some of the events. The weight is w (f + x), with
 * a floor f that lies a margin below the cheap estimate of K, and a rest x that needs the loop. A
 * point is tried at a uniform level below the ceiling:
 *
 * <pre>
 * level/w below the band δ:       an event with the sign of x, if level/w &lt; |x|
 * level/w from δ to δ + f:        an event
 * </pre>
 *
 * That is exact where |x| &lt; δ, and what lies beyond is counted as excess.
 */
public final class MatchedEvents {
  /** Keeps most x positive, and so the negative events few. */
  private static final double MARGIN = 0.05;

  /** δ where K is near 1, for the easiest {@link LoopModel#difficulty}. */
  private static final double LEAST_BAND = 0.15;

  /** An estimate far from 1 is poor, so δ grows by this multiple of that distance. */
  private static final double BAND_SLOPE = 1.5;

  /** The numbers that a tried point is handed out with. */
  public enum Label {
    /** The events that the file lacks, on average, for this point's weight. */
    EXCESS,
    /** 1 if its loop was computed. */
    LOOPS,
    /** Its number among the members of the flavours. */
    MEMBER,
    /** The legs of its resonances. */
    RESONANT_LEGS,
    /** The legs whose helicity a photon has flipped. */
    FLIPPED_LEGS,
    /** w f, or w x if it has had a loop: what the weights of variations are divided by. */
    OWN_SHARE;

    /** Returns this one among all. */
    public double in(double[] labels) {
      return labels[ordinal()];
    }
  }

  /**
   * A point that has been tried.
   *
   * @param point has the weight 1 or −1 if it is an event, and otherwise 0
   * @param isCandidate where it is an event or has had a loop
   */
  public record Decision(WeightedPoint point, Mask isCandidate, List<Real> labels) {}

  private final Ingredients from;
  private final MatchedSampler sampler;
  private final LoopTerms loop;

  /** Adds its grids and the loop's model to the table. */
  MatchedEvents(Ingredients from, TableLayout layout) {
    this.from = from;
    sampler = new MatchedSampler(from, layout);
    loop = new LoopTerms(from, layout, point -> sampler.draw(point).site());
  }

  /** Returns the integrands of the cross section. */
  LoopTerms loop() {
    return loop;
  }

  /** Returns the weight for K = 1. */
  WeightedPoint tree(UnitPoint point) {
    LoopSite site = sampler.draw(point).site();
    return site.measure().times(site.square());
  }

  /** Returns w (f + δ), which the ceiling must lie above. */
  WeightedPoint envelope(UnitPoint point) {
    LoopSite site = sampler.draw(point).site();
    return site.measure().times(site.square().times(floor(site).plus(band(site))));
  }

  /**
   * Far below the threshold the model has met no loop, and one wild value would set the ceiling.
   */
  private Real estimate(LoopSite site) {
    Real model = loop.estimate(site).over(site.square()).minus(site.treeFactor());
    return site.treeFactor().plus(model.clamp(-1, 1));
  }

  private Real floor(LoopSite site) {
    return estimate(site).minus(MARGIN).max(Real.ZERO);
  }

  private Real band(LoopSite site) {
    Real least =
        Real.setting("loop band", LEAST_BAND * LoopModel.difficulty(from.collision().collider()));
    return least.plus(estimate(site).minus(1).abs().times(BAND_SLOPE));
  }

  /** Tries a point under the table's unit weight. */
  private Decision decide(UnitPoint point) {
    MatchedSampler.Drawn drawn = sampler.draw(point);
    LoopSite site = drawn.site();
    WeightedPoint tree = site.measure().times(site.square());
    Real overCeiling = tree.weight().over(Table.entry(Ingredients.UNIT_WEIGHT));
    Real level = point.spare().over(overCeiling.abs());
    Real band = band(site);
    Real top = floor(site).plus(band);
    Mask isCandidate = level.lessThan(top);
    Mask isInBand = level.lessThan(band);
    LoopTerms.Correction correction = loop.restAt(site, isInBand);
    Real rest =
        correction.square().plus(loop.estimate(site)).over(site.square()).minus(floor(site));
    Real sign =
        isInBand.select(
            level.lessThan(rest.abs()).keep(Real.ONE.negateWhere(rest.isNegative())),
            isCandidate.indicator());
    Real excess =
        overCeiling
            .times(top)
            .minus(1)
            .max(Real.ZERO)
            .plus(isInBand.keep(rest.abs().over(band).minus(1).max(Real.ZERO)));
    Mask isSound = tree.isSound().and(isInBand.keep(rest).isFinite());
    Real flipped = Real.ZERO;
    for (int leg = PhasePoint.BEAMS; leg < PhasePoint.PHOTON; leg++) {
      flipped =
          flipped.plus(
              drawn.helicities().get(leg - PhasePoint.BEAMS).isNegative().keep(Real.of(1 << leg)));
    }
    return new Decision(
        tree.reweighted(weight -> sign.over(isSound.indicator())).rescuedAt(correction.rescued()),
        isCandidate,
        List.of(
            isCandidate.and(isSound).keep(excess),
            isInBand.indicator(),
            drawn.member(),
            resonantLegs(site, point.spare()),
            flipped,
            tree.weight().times(isInBand.select(rest, floor(site)))));
  }

  /** Returns the decision on a point of some beams. */
  public static Decision decide(Ingredients from, UnitPoint point) {
    return Folding.<Decision>withBeams((beams, own) -> new MatchedEvents(beams, own)::decide)
        .apply(from, from.newLayout())
        .apply(point);
  }

  /** Returns the {@link Label#OWN_SHARE} of a point as its weight. */
  public static WeightedPoint share(Ingredients from, UnitPoint point, boolean hasLoop) {
    return Folding.<WeightedPoint>withBeams(
            (beams, own) -> x -> new MatchedEvents(beams, own.copy()).share(x, hasLoop))
        .apply(from, from.newLayout())
        .apply(point);
  }

  private WeightedPoint share(UnitPoint point, boolean hasLoop) {
    LoopSite site = sampler.draw(point).site();
    Real floor = site.square().times(floor(site));
    if (!hasLoop) {
      return site.measure().times(floor);
    }
    LoopTerms.Correction correction = loop.restAt(site, site.passes());
    return site.measure()
        .times(correction.square().plus(loop.estimate(site)).minus(floor))
        .rescuedAt(correction.rescued());
  }

  /** Chooses a history, with the squared sum of the diagrams that have just its resonances. */
  private Real resonantLegs(LoopSite site, Real uniform) {
    List<Complex> shares = Complex.fromParts(from.amplitudes().bornShares(site.born()));
    List<Integer> legs = from.amplitudes().resonantLegs();
    Map<Integer, Real> ends = new TreeMap<>();
    Real total = Real.ZERO;
    for (int history : new TreeSet<>(legs)) {
      Complex[] sums = {Complex.ZERO, Complex.ZERO};
      for (int i = 0; i < legs.size(); i++) {
        int helicity = 2 * i / legs.size();
        sums[helicity] =
            legs.get(i) == history ? sums[helicity].plus(shares.get(i)) : sums[helicity];
      }
      // A share is the diagram times the conjugate of the whole amplitude.
      Helicities squares =
          new Helicities(
              sums[0].abs2().over(site.squares().byElectron().left()),
              sums[1].abs2().over(site.squares().byElectron().right()));
      total =
          total.plus(
              squares.dot(
                  from.collision().history().isCc11()
                      ? site.polarisation()
                      : site.polarisation().byElectron()));
      ends.put(history, total);
    }
    Real chosen = Real.of(Collections.max(legs));
    for (int history : new TreeSet<>(legs).descendingSet()) {
      Real end = Objects.requireNonNull(ends.get(history));
      chosen = uniform.times(total).lessThan(end).select(Real.of(history), chosen);
    }
    return chosen;
  }
}
