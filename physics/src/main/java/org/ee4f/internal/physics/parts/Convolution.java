package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.function.Function;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.collision.BeamRadiation;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.parts.Integrand.Folding;
import org.ee4f.internal.physics.parts.Integrand.Schooling;
import org.ee4f.internal.physics.parts.Integrand.Traits;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.radiation.CollinearKernel;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.trace.Real;

/**
 * ∫dx [K(x) dσ₀(x p_a) − K(x) dσ₀(p_a)] for both beams a. The events share their random numbers, so
 * they cancel point by point as x → 1.
 */
public final class Convolution {
  /** The integrated dipoles that take energy from a beam. */
  public static final Integrand DIPOLES =
      of(
          "convolution",
          400,
          Folding.IF_ASKED_LESS_FIRST_ORDER,
          from ->
              unfolded(
                  from,
                  CollinearKernel.dipoles(
                      from.charges(), Setting.COUPLING.real(), from.incoming().beamLogarithm())));

  /** Slicing's photons along a beam. */
  public static final Integrand BEAM_CONES =
      of(
          "beam_cones",
          380,
          Folding.IF_ASKED_LESS_FIRST_ORDER,
          from ->
              unfolded(
                  from,
                  Slicing.beamKernel(Setting.COUPLING.real(), from.incoming().beamLogarithm())));

  /** The O(α) term of the structure functions. */
  public static final Integrand FIRST_ORDER =
      of(
          "isr_first_order",
          380,
          Folding.NEVER,
          from -> CollinearKernel.leadingLogarithm(from.structureFunction()));

  static final List<Integrand> ALL = List.of(DIPOLES, BEAM_CONES, FIRST_ORDER);

  private final Ingredients from;
  private final CollinearKernel kernel;
  private final Density losses;

  private Convolution(Ingredients from, CollinearKernel kernel) {
    this.from = from;
    this.kernel = kernel;
    losses = from.photonDensities().beamLoss("loss");
  }

  private static Integrand of(
      String key,
      double nanoseconds,
      Folding folding,
      Function<Ingredients, CollinearKernel> kernel) {
    return new Integrand(
        key,
        new Traits(nanoseconds, 0.4, Schooling.SHORT, folding),
        (from, point) -> new Convolution(from, kernel.apply(from)).at(point));
  }

  /** Returns a kernel less what the structure functions have already done. */
  private static CollinearKernel unfolded(Ingredients from, CollinearKernel kernel) {
    if (from.incoming().foldedShare().isEmpty()) {
      return from.recipe().resummation() == Resummation.REMOVED
          ? kernel.withoutSplitting(from.structureFunction().firstCoefficient())
          : kernel;
    }
    Real log = Logarithms.log(from.incoming().foldedShare().get());
    Real leading = Setting.BEAM_LOGARITHM.real().plus(log).minus(1).times(Setting.COUPLING.real());
    return kernel.withoutSplitting(leading.minus(BeamRadiation.remainder(log)));
  }

  private WeightedPoint at(UnitPoint point) {
    Draw loss = losses.draw(point.next());
    Real share = losses.at(loss.value()).reciprocal();
    FermionSampler.Shape shape = from.shape(point);
    BornEvent reduced = from.place(shape, Real.ONE.minus(loss.value()), Real.ONE);
    BornEvent whole = from.place(shape, Real.ONE, Real.ONE);
    Real both =
        kernel.at(0, loss.value(), whole.point()).plus(kernel.at(1, loss.value(), whole.point()));
    return WeightedPoint.of(
            reduced.nodes(),
            radiating(0, reduced, loss.value(), share),
            radiating(1, reduced.withBeamsExchanged(), loss.value(), share),
            from.term(whole, both.times(share).negate()).asCounter())
        .drawnWith(loss)
        .cancellingAt(loss.value());
  }

  private WeightedPoint.Term radiating(int beam, BornEvent event, Real loss, Real share) {
    Real flip = kernel.helicityFlip(loss);
    Real kept =
        kernel
            .at(beam, loss, event.point())
            .minus(flip)
            .times(event.weight(Polarisation.weights()));
    Real flipped = flip.times(event.weight(Polarisation.flipped(beam)));
    return from.term(event.point(), kept.plus(flipped).times(share));
  }
}
