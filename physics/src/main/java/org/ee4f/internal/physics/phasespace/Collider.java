package org.ee4f.internal.physics.phasespace;

import java.util.EnumSet;
import java.util.Map;
import org.ee4f.Parameters;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.sampling.Peak;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The beams at rest, and the masses and widths that shape phase space.
 *
 * @param beamEnergy half the energy, or what radiation has left of it at a point
 */
public record Collider(Real beamEnergy) {
  /** The beams before they radiate. */
  public static final Collider NOMINAL = new Collider(Setting.BEAM_ENERGY.real());

  /** M² + iMΓ of the resonance. Unlike those that place the points, it follows a variation. */
  public static final Complex POLE = new Complex(Setting.POLE.real(), Setting.POLE_SPREAD.real());

  /** Gives the settings of the massive lines their values, up to a squared energy. */
  public static void define(Map<String, Double> values, Parameters nominal, double reach) {
    for (Mass line : EnumSet.complementOf(EnumSet.of(Mass.ZERO))) {
      values.put(line.name(), nominal.get(line.input()));
      Peak.define(values, line.name(), nominal.get(line.input()), nominal.get(line.width()), reach);
    }
  }

  /** Returns the squared energy. */
  public Real s() {
    return beamEnergy.square().times(4);
  }

  static Real squaredMass(Mass line) {
    return line == Mass.ZERO ? Real.ZERO : Real.setting(line.name()).square();
  }
}
