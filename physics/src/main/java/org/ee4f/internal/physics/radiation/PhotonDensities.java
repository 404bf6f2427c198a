package org.ee4f.internal.physics.radiation;

import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Grid;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Real;

/**
 * Makes the densities of a photon's loss and angle. They start as powers, and are never less than a
 * share of the logarithmic density. That bounds the weight of every event and counter-event, so two
 * that fall into different bins leave no spike.
 */
public record PhotonDensities(Channels channels, TableLayout layout) {
  private static final double FLOOR = 0.05;

  /** The densities in the logarithms start as these powers. */
  private static final double LOSS_POWER = 0.4;

  private static final double ANGLE_POWER = 0.2;

  /** How far the poles are followed without slicing, which has its cutoffs instead. */
  public static final double LEAST_LOSS = 1e-5;

  public static final double LEAST_ANGLE = 1e-7;

  /** Returns the density of a loss that leaves the collision energy as it is. */
  public Density softLoss(String name) {
    return new TwoPoles(
        layout.grid(name, Grid.Start.power(Setting.LEAST_LOSS.name(), LOSS_POWER), FLOOR),
        Setting.LEAST_LOSS.real(),
        Real.ONE);
  }

  /** Returns the density of a loss that lowers the collision energy. */
  public Density beamLoss(String name) {
    return new BeamLoss(softLoss(name + "/soft"), channels, layout, name);
  }

  /**
   * Returns the density of an angle in which an integrand rises no faster than its inverse root.
   */
  public Density finiteAngle(String name) {
    return new TwoPoles(
        layout.grid(
            name, Grid.Start.power(Setting.LEAST_ANGLE.name(), 0.5), TableLayout.USUAL_FLOOR),
        Setting.LEAST_ANGLE.real(),
        Real.ONE);
  }

  Grid angle(String name) {
    return layout.grid(name, Grid.Start.power(Setting.LEAST_ANGLE.name(), ANGLE_POWER), FLOOR);
  }
}
