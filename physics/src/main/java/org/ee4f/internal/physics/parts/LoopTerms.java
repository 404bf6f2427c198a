package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.function.Function;
import org.ee4f.Virtual;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The integrands of the loop. With the endpoint terms it is free of the scale μ. */
public final class LoopTerms {
  /** A point's loop, and the functions that the model is a sum of. All are weights in fb. */
  public record Sample(WeightedPoint loop, List<Real> basis) {}

  /** The loop and the endpoint terms as a squared amplitude, and where the loop was redone. */
  record Correction(Real square, Mask rescued) {}

  private final Ingredients from;
  private final Function<UnitPoint, LoopSite> sites;
  private final LoopModel model;

  /** Moves from the loop to the cheap terms, so that one model fits all schemes. */
  private final Real schemeShift;

  /** Adds the coefficients of the model to the table. */
  LoopTerms(Ingredients from, TableLayout layout, Function<UnitPoint, LoopSite> sites) {
    this.from = from;
    this.sites = sites;
    schemeShift = from.collision().schemeShift().orElse(Real.ZERO);
    model = new LoopModel(from, layout);
  }

  /** Does the same for points that are the events themselves. */
  LoopTerms(Ingredients from, TableLayout layout) {
    this(from, layout, point -> LoopSite.plain(from, point));
  }

  /** Returns all that is cheap: the model, and any factor of the Born term. */
  WeightedPoint model(UnitPoint point) {
    LoopSite site = sites.apply(point);
    return site.measure().times(estimate(site));
  }

  /** Returns the same as a squared amplitude. */
  Real estimate(LoopSite site) {
    return modelAt(site).plus(site.treeFactor().plus(schemeShift).times(site.square()));
  }

  WeightedPoint rest(UnitPoint point) {
    LoopSite site = sites.apply(point);
    Correction rest = restAt(site, site.passes());
    return site.measure().times(rest.square).rescuedAt(rest.rescued);
  }

  /** Returns what the {@link #estimate} lacks, where a mask holds. */
  Correction restAt(LoopSite site, Mask wanted) {
    Correction whole = correction(site, wanted);
    return new Correction(whole.square.minus(modelAt(site)), whole.rescued);
  }

  /** Returns what the model is fitted to. */
  Sample sample(UnitPoint point) {
    LoopSite site = sites.apply(point);
    Correction whole = correction(site, site.passes());
    WeightedPoint loop = site.measure().times(whole.square).rescuedAt(whole.rescued);
    Real measure = site.measure().terms().get(0).weight().times(modelScale(site));
    Mask counts = site.passes().and(loop.isSound());
    return new Sample(
        loop, model.basis(site.born()).stream().map(x -> counts.keep(x.times(measure))).toList());
  }

  private Real modelAt(LoopSite site) {
    return model.at(site.born()).times(modelScale(site));
  }

  /** The model is made for the beams as they arrive. */
  private Real modelScale(LoopSite site) {
    return site.polarisation().equals(from.weightsOfShares())
        ? Real.ONE
        : site.square().over(site.squares().byElectron().dot(from.weightsOfShares()));
  }

  private Correction correction(LoopSite site, Mask wanted) {
    AmplitudeStages.OneLoop loop =
        from.amplitudes().loop(from.collision().technique().virtual(), site.born(), wanted);
    Real endpoint =
        from.endpoint(site.born())
            .times(from.collision().coupling())
            .minus(schemeShift)
            .times(site.square());
    return new Correction(finite(from, site, loop).plus(endpoint), loop.rescued());
  }

  /** Returns one approximation of the loop less another. */
  static WeightedPoint difference(
      Ingredients from, UnitPoint point, Virtual first, Virtual second) {
    LoopSite site = LoopSite.plain(from, point);
    AmplitudeStages.OneLoop own = from.amplitudes().loop(first, site.born(), site.passes());
    AmplitudeStages.OneLoop other = from.amplitudes().loop(second, site.born(), site.passes());
    return site.measure()
        .times(finite(from, site, own).minus(finite(from, site, other)))
        .rescuedAt(own.rescued().or(other.rescued()));
  }

  private static Real finite(Ingredients from, LoopSite site, AmplitudeStages.OneLoop loop) {
    return loop.finite().dot(site.polarisation()).times(from.collision().couplingRatio());
  }
}
