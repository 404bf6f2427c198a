package org.ee4f.internal.physics.radiation;

import java.util.Optional;
import org.ee4f.internal.physics.phasespace.BeamLoss;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Grid;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Real;

/**
 * Makes the densities of a photon's loss and angle. They start as powers, and are never less than a
 * share of the logarithmic density. That bounds the weight of every event and counter-event, so two
 * that fall into different bins leave no spike.
 *
 * @param leastLoss below this the density of a loss is flat
 * @param leastAngle the same for (1 − cos θ)/2
 */
public record PhotonDensities(
    Channels channels, Collider collider, TableLayout layout, double leastLoss, double leastAngle) {
  private static final double FLOOR = 0.05;

  /** The densities in the logarithms start as these powers. */
  private static final double LOSS_POWER = 0.4;

  private static final double ANGLE_POWER = 0.2;

  private static final double LEAST_LOSS = 1e-5;
  private static final double LEAST_ANGLE = 1e-7;

  /** Follows the poles down to the cutoffs of slicing, if there are any. */
  public static PhotonDensities of(
      Channels channels, Collider collider, TableLayout layout, Optional<Slicing> slicing) {
    return new PhotonDensities(
        channels,
        collider,
        layout,
        slicing.map(Slicing::energy).orElse(LEAST_LOSS),
        slicing.map(x -> x.angle() * x.angle() / 4).orElse(LEAST_ANGLE));
  }

  /** Returns the density of a loss that leaves the collision energy as it is. */
  public Density softLoss(String name) {
    return new TwoPoles(
        grid(name, leastLoss, LOSS_POWER), Real.setting("least loss", leastLoss), Real.ONE);
  }

  /** Returns the density of a loss that lowers the collision energy. */
  public Density beamLoss(String name) {
    return new BeamLoss(softLoss(name + "/soft"), channels, collider, layout, name);
  }

  /**
   * Returns the density of an angle in which an integrand rises no faster than its inverse root.
   */
  public Density finiteAngle(String name) {
    return new TwoPoles(
        layout.grid(
            name,
            position -> StrictMath.pow(leastAngle, (1 - position) / 2),
            TableLayout.USUAL_FLOOR),
        angleGap(),
        Real.ONE);
  }

  Grid angle(String name) {
    return grid(name, leastAngle, ANGLE_POWER);
  }

  Real angleGap() {
    return Real.setting("least angle", leastAngle);
  }

  private Grid grid(String name, double least, double power) {
    return layout.grid(name, position -> StrictMath.pow(least, power * (1 - position)), FLOOR);
  }
}
