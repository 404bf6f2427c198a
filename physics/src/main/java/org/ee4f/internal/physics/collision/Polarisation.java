package org.ee4f.internal.physics.collision;

import org.ee4f.internal.trace.Real;

/** The degrees of longitudinal polarisation of the beams: −1 is left-handed, +1 right-handed. */
public record Polarisation(double electron, double positron) {
  /** Unpolarised beams. */
  public static final Polarisation NONE = new Polarisation(0, 0);

  /** Returns the CP image. */
  Polarisation mirrored() {
    return new Polarisation(-positron, -electron);
  }

  /** Returns the weights of the helicities of a collision's beams. */
  public static Helicities weights() {
    return weights(Real.ONE, Real.ONE);
  }

  /** Returns them for beams whose polarisations have been multiplied by 1, −1 or 0. */
  public static Helicities weights(Real positronSign, Real electronSign) {
    Real minus = Setting.ELECTRON_POLARISATION.real().times(electronSign);
    Real plus = Setting.POSITRON_POLARISATION.real().times(positronSign);
    return new Helicities(
        Real.ONE.minus(minus).times(plus.plus(1)),
        minus.plus(1).times(Real.ONE.minus(plus)),
        Real.ONE.minus(minus).times(Real.ONE.minus(plus)),
        minus.plus(1).times(plus.plus(1)));
  }

  /** Returns them with the helicities of one beam reversed: 0 is the positron, 1 the electron. */
  public static Helicities flipped(int beam) {
    return weights(Real.of(beam == 0 ? -1 : 1), Real.of(beam == 0 ? 1 : -1));
  }
}
