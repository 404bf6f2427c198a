package org.ee4f.internal.physics.parts;

import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.radiation.CollinearKernel;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Real;

/**
 * ∫dx [K(x) dσ₀(x p_a) − K(x) dσ₀(p_a)] for both beams a. The events share their random numbers, so
 * they cancel point by point as x → 1.
 */
final class Convolution {
  private final Ingredients from;
  private final CollinearKernel kernel;
  private final Density losses;

  Convolution(Ingredients from, TableLayout layout, CollinearKernel kernel) {
    this.from = from;
    this.kernel = kernel;
    losses = from.photonDensities(layout).beamLoss("loss");
  }

  WeightedPoint at(UnitPoint point) {
    Draw loss = losses.draw(point.next());
    Real share = losses.at(loss.value()).reciprocal();
    FermionSampler.Shape shape = from.fermions().draw(point);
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
        kernel.at(beam, loss, event.point()).minus(flip).times(event.weight(from.polarisation()));
    Real flipped = flip.times(event.weight(from.collision().polarisation().flipped(beam)));
    return from.term(event.point(), kept.plus(flipped).times(share));
  }
}
