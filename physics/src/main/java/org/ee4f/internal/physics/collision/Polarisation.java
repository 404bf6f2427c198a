package org.ee4f.internal.physics.collision;

import org.ee4f.internal.trace.Real;

/** The degrees of longitudinal polarisation of the beams: −1 is left-handed, +1 right-handed. */
public record Polarisation(double electron, double positron) {
  /** Unpolarised beams. */
  public static final Polarisation NONE = new Polarisation(0, 0);

  /** Returns the weight of a left-handed electron with a positron of the opposite helicity. */
  public double left() {
    return (1 - electron) * (1 + positron);
  }

  /** Returns that of a right-handed one. */
  public double right() {
    return (1 + electron) * (1 - positron);
  }

  /** Returns the weight of two left-handed beams. */
  public double equalLeft() {
    return (1 - electron) * (1 - positron);
  }

  /** Returns that of two right-handed ones. */
  public double equalRight() {
    return (1 + electron) * (1 + positron);
  }

  /** Returns the CP image. */
  Polarisation mirrored() {
    return new Polarisation(-positron, -electron);
  }

  /** Returns the weights as settings. */
  public Helicities weights() {
    return settings("weight");
  }

  /** Returns them for beams whose helicities have been multiplied by 1 or −1. */
  public Helicities weights(Real positronSign, Real electronSign) {
    Real minus = Real.setting("electron polarisation", electron).times(electronSign);
    Real plus = Real.setting("positron polarisation", positron).times(positronSign);
    return new Helicities(
        Real.ONE.minus(minus).times(plus.plus(1)),
        minus.plus(1).times(Real.ONE.minus(plus)),
        Real.ONE.minus(minus).times(Real.ONE.minus(plus)),
        minus.plus(1).times(plus.plus(1)));
  }

  /** Returns the weights for an unpolarised positron. */
  public Helicities ofElectronAlone() {
    return new Polarisation(electron, 0).settings("weight of the electron");
  }

  /** Returns them with the helicities of one beam reversed: 0 is the positron, 1 the electron. */
  public Helicities flipped(int beam) {
    return new Polarisation(beam == 0 ? electron : -electron, beam == 0 ? -positron : positron)
        .settings("weight with flip " + beam);
  }

  private Helicities settings(String name) {
    return new Helicities(
        Real.setting("left " + name, left()),
        Real.setting("right " + name, right()),
        Real.setting("equal left " + name, equalLeft()),
        Real.setting("equal right " + name, equalRight()));
  }
}
