package org.ee4f.internal.physics.parts;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Decision.Label;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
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
  /** The matched cross section for K = 1, which only teaches its grids to the others. */
  public static final Integrand TREE =
      new Integrand(
          "matched_tree",
          new Traits(2000, 0.7, Schooling.LONG, Folding.NEVER, Amplitude.PHOTON),
          (from, point) -> new MatchedEvents(from).tree(point));

  /** Its loop and endpoint terms, less their model. */
  public static final Integrand REST =
      new Integrand(
          "matched_rest",
          withLoop(110_000, Schooling.FIT),
          new LoopTerms.Rest(from -> new MatchedEvents(from).loop));

  /** All else of it. */
  public static final Integrand MODEL =
      new Integrand(
          "matched_model",
          new Traits(
                  2200, 0.7, Schooling.SHORT, Folding.NEVER, Amplitude.PHOTON, Amplitude.BORN_PARTS)
              .after(REST),
          (from, point) -> new MatchedEvents(from).loop.model(point));

  /** Its envelope, with grids that are fitted for unweighting. */
  public static final Integrand EVENTS =
      new Integrand(
          "matched_events", withLoop(2200, Schooling.FIT_AND_UNWEIGHTING), new Envelope());

  static final List<Integrand> ALL = List.of(TREE, REST, MODEL, EVENTS);

  /** Keeps most x positive, and so the negative events few. */
  private static final double MARGIN = 0.05;

  /** δ where K is near 1, for the easiest {@link Setting#LOOP_DIFFICULTY}. */
  private static final double LEAST_BAND = 0.15;

  /** An estimate far from 1 is poor, so δ grows by this multiple of that distance. */
  private static final double BAND_SLOPE = 1.5;

  private static final class Envelope implements Integrand.Terms {
    @Override
    public WeightedPoint at(Ingredients from, UnitPoint point) {
      return new MatchedEvents(from).envelope(point);
    }

    @Override
    public LoopTerms.Sample sample(Ingredients from, UnitPoint point) {
      return new MatchedEvents(from).loop.sample(point);
    }

    @Override
    public Decision decide(Ingredients from, UnitPoint point) {
      return new MatchedEvents(from).decide(point);
    }

    @Override
    public WeightedPoint share(Ingredients from, UnitPoint point, boolean hasLoop) {
      return new MatchedEvents(from).share(point, hasLoop);
    }
  }

  private final Ingredients from;
  private final MatchedSampler sampler;
  private final LoopTerms loop;

  private MatchedEvents(Ingredients from) {
    this.from = from;
    sampler = new MatchedSampler(from);
    loop = new LoopTerms(from, point -> sampler.draw(point).site());
  }

  private static Traits withLoop(double nanoseconds, Schooling schooling) {
    return new Traits(
            nanoseconds,
            1,
            schooling,
            Folding.NEVER,
            Amplitude.PHOTON,
            Amplitude.BORN_PARTS,
            Amplitude.LOOP)
        .after(TREE);
  }

  private WeightedPoint tree(UnitPoint point) {
    LoopSite site = sampler.draw(point).site();
    return site.measure().times(site.square());
  }

  /** Returns w (f + δ), which the ceiling must lie above. */
  private WeightedPoint envelope(UnitPoint point) {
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
    Real least = Setting.LOOP_DIFFICULTY.real().times(LEAST_BAND);
    return least.plus(estimate(site).minus(1).abs().times(BAND_SLOPE));
  }

  /** Tries a point under the table's unit weight. */
  private Decision decide(UnitPoint point) {
    MatchedSampler.Drawn drawn = sampler.draw(point);
    LoopSite site = drawn.site();
    WeightedPoint tree = site.measure().times(site.square());
    Real overCeiling = tree.weight().over(Table.entry(TableLayout.UNIT_WEIGHT));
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
    for (int leg = Process.BEAMS; leg < site.born().photonLeg(); leg++) {
      flipped =
          flipped.plus(
              drawn.helicities().get(leg - Process.BEAMS).isNegative().keep(Real.of(1 << leg)));
    }
    return new Decision(
        tree.reweighted(weight -> sign.over(isSound.indicator())).rescuedAt(correction.rescued()),
        isCandidate,
        Map.of(
            Label.EXCESS, isCandidate.and(isSound).keep(excess),
            Label.LOOPS, isInBand.indicator(),
            Label.MEMBER, drawn.member(),
            Label.CONTINUUM_LEGS,
                Real.of(from.recipe().process().all()).minus(resonantLegs(site, point.spare())),
            Label.FLIPPED_LEGS, flipped,
            Label.OWN_SHARE, tree.weight().times(isInBand.select(rest, floor(site)))));
  }

  /** Returns w f, or w x for a point that has had a loop. */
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

  /** Chooses the resonances, with the squared sum of the diagrams that have just these. */
  private Real resonantLegs(LoopSite site, Real uniform) {
    List<Complex> shares = from.amplitudes().bornParts(site.born());
    List<Integer> legs = from.amplitudes().resonantLegs();
    Map<Integer, Real> ends = new TreeMap<>();
    Real total = Real.ZERO;
    for (int resonant : new TreeSet<>(legs)) {
      Complex[] sums = {Complex.ZERO, Complex.ZERO};
      for (int i = 0; i < legs.size(); i++) {
        int helicity = 2 * i / legs.size();
        sums[helicity] =
            legs.get(i) == resonant ? sums[helicity].plus(shares.get(i)) : sums[helicity];
      }
      // A share is the diagram times the conjugate of the whole amplitude.
      Helicities squares =
          new Helicities(
              sums[0].abs2().over(site.squares().byElectron().left()),
              sums[1].abs2().over(site.squares().byElectron().right()));
      total =
          total.plus(
              squares.dot(
                  from.recipe().history().isCc11()
                      ? site.polarisation()
                      : site.polarisation().byElectron()));
      ends.put(resonant, total);
    }
    Real chosen = Real.of(Collections.max(legs));
    for (int resonant : new TreeSet<>(legs).descendingSet()) {
      Real end = Objects.requireNonNull(ends.get(resonant));
      chosen = uniform.times(total).lessThan(end).select(Real.of(resonant), chosen);
    }
    return chosen;
  }
}
