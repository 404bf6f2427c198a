package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.function.Function;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The integrands of the loop. With the endpoint terms it is free of the scale μ. */
public final class LoopTerms {
  /** The loop and the endpoint terms, less their {@link LoopModel}. */
  public static final Integrand REST =
      new Integrand(
          "loop_rest",
          new Traits(
              110_000, 0.9, Schooling.FIT, Folding.IF_ASKED, Amplitude.LOOP, Amplitude.BORN_PARTS),
          new Rest(LoopTerms::plain));

  /** That model. */
  public static final Integrand MODEL =
      new Integrand(
          "loop_model",
          new Traits(230, 0.3, Schooling.SHORT, Folding.IF_ASKED, Amplitude.BORN_PARTS).after(REST),
          (from, point) -> plain(from).model(point));

  /** The complete loop less the double-pole approximation. */
  public static final Integrand BEYOND_POLE =
      difference("beyond_pole", 120_000, Virtual.FULL, Virtual.DPA);

  /** The double-pole approximation less its real part. */
  public static final Integrand IMAGINARY =
      difference("imaginary", 40_000, Virtual.DPA, Virtual.DPA_REAL);

  static final List<Integrand> ALL = List.of(REST, MODEL, BEYOND_POLE, IMAGINARY);

  /** What the model lacks of some loops. */
  record Rest(Function<Ingredients, LoopTerms> loops) implements Integrand.Terms {
    @Override
    public WeightedPoint at(Ingredients from, UnitPoint point) {
      return loops.apply(from).rest(point);
    }

    @Override
    public Sample sample(Ingredients from, UnitPoint point) {
      return loops.apply(from).sample(point);
    }
  }

  /** A point's loop, and the functions that the model is a sum of. All are weights in fb. */
  public record Sample(WeightedPoint loop, List<Real> basis) {}

  /** The loop and the endpoint terms as a squared amplitude, and where the loop was redone. */
  record Correction(Real square, Mask rescued) {}

  private final Ingredients from;
  private final Function<UnitPoint, LoopSite> sites;
  private final LoopModel model;

  /** Moves from the loop to the cheap terms, so that one model fits all schemes. */
  private final Real schemeShift;

  LoopTerms(Ingredients from, Function<UnitPoint, LoopSite> sites) {
    this.from = from;
    this.sites = sites;
    schemeShift = from.recipe().shiftsScheme() ? Setting.SCHEME_SHIFT.real() : Real.ZERO;
    model = new LoopModel(from);
  }

  /** Returns those of points that are the events themselves. */
  private static LoopTerms plain(Ingredients from) {
    return new LoopTerms(from, point -> LoopSite.plain(from, point));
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

  private WeightedPoint rest(UnitPoint point) {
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
    return site.polarisation().equals(model.weights())
        ? Real.ONE
        : site.square().over(site.squares().byElectron().dot(model.weights()));
  }

  private Correction correction(LoopSite site, Mask wanted) {
    AmplitudeStages.OneLoop loop =
        from.amplitudes().loop(from.recipe().virtual(), site.born(), wanted);
    Real endpoint =
        from.endpoint(site.born())
            .times(Setting.COUPLING.real())
            .minus(schemeShift)
            .times(site.square());
    return new Correction(finite(site, loop).plus(endpoint), loop.rescued());
  }

  /** Returns one approximation of the loop less another. */
  private static Integrand difference(
      String key, double nanoseconds, Virtual first, Virtual second) {
    Traits traits =
        new Traits(
            nanoseconds,
            1,
            Schooling.NONE,
            Folding.NEVER,
            Amplitude.of(first),
            Amplitude.of(second));
    return new Integrand(key, traits, (from, point) -> difference(from, point, first, second));
  }

  private static WeightedPoint difference(
      Ingredients from, UnitPoint point, Virtual first, Virtual second) {
    LoopSite site = LoopSite.plain(from, point);
    AmplitudeStages.OneLoop own = from.amplitudes().loop(first, site.born(), site.passes());
    AmplitudeStages.OneLoop other = from.amplitudes().loop(second, site.born(), site.passes());
    return site.measure()
        .times(finite(site, own).minus(finite(site, other)))
        .rescuedAt(own.rescued().or(other.rescued()));
  }

  private static Real finite(LoopSite site, AmplitudeStages.OneLoop loop) {
    return loop.finite().dot(site.polarisation()).times(Setting.COUPLING_RATIO.real());
  }

  /** Returns the first term of a point, with its loop over its Born term as its weight. */
  public static WeightedPoint ratio(Ingredients from, WeightedPoint event) {
    AmplitudeStages.OneLoop loop =
        from.amplitudes().loop(Virtual.FULL, event.terms().get(0).point(), Mask.NOWHERE.not());
    Real ratio =
        loop.finite()
            .dot(Polarisation.weights())
            .times(Setting.COUPLING_RATIO.real())
            .over(loop.born().dot(Polarisation.weights()));
    return event.reweighted(weight -> ratio).rescuedAt(loop.rescued());
  }
}
