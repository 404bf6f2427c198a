package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.sampling.Choice;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.Peak;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Real;

/**
 * The density of the share 1 − x of its energy that a beam loses to a photon. It has a channel for
 * soft photons, one for the rise of the cross section as 1/x down to the weak scale, and one for
 * the return to each boson that the beams annihilate into.
 */
public final class BeamLoss implements Density {
  private static final double SOFT_WEIGHT = 14;
  private static final double HARD_WEIGHT = 5;
  private static final double MOST = 1 - 0x1p-40;

  private final List<Density> channels = new ArrayList<>();
  private final Choice choice;

  /** Adds its grids to the table. They are those of the nominal energy, whatever the beams have. */
  public BeamLoss(Density soft, Channels diagrams, TableLayout layout, String name) {
    Real s = Collider.NOMINAL.s();
    channels.add(soft);
    channels.add(
        new TwoPoles(
            layout.grid(name + "/hard"), Real.ONE, Setting.WEAK_SCALE.real().times(2).over(s)));
    for (Mass boson : diagrams.annihilation()) {
      channels.add(new Return(new Peak(layout, name + "/" + boson, boson.name()).upTo(s), s));
    }
    double[] weights = new double[channels.size()];
    Arrays.fill(weights, 1);
    weights[0] = SOFT_WEIGHT;
    weights[1] = HARD_WEIGHT;
    choice = layout.choice(name, weights);
  }

  /** The loss that leaves a squared energy with a given density. */
  private record Return(Density remaining, Real s) implements Density {
    @Override
    public Draw draw(Real uniform) {
      Draw left = remaining.draw(uniform);
      return left.mapped(Real.ONE.minus(left.value().over(s)), s);
    }

    @Override
    public Real at(Real loss) {
      return remaining.at(Real.ONE.minus(loss).times(s)).times(s);
    }
  }

  /** Lanes disagree on the channel, so all are computed. */
  @Override
  public Draw draw(Real uniform) {
    Draw loss =
        choice.ofAll(uniform, (channel, remainder) -> channels.get(channel).draw(remainder));
    return loss.mapped(loss.value().min(Real.of(MOST)), Real.ONE);
  }

  @Override
  public Real at(Real loss) {
    return choice.mixed(channel -> channels.get(channel).at(loss));
  }
}
