package org.ee4f.internal.physics.phasespace;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.sampling.Peak;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The collision energy in GeV, and the masses and widths that shape phase space.
 *
 * @param resonance the boson that the pairs of fermions come from
 * @param reach no beam has more than this multiple of half the energy
 * @param beamEnergy half the energy, or what radiation has left of it at a point
 */
public record Collider(
    double energy,
    Parameters parameters,
    Mass resonance,
    PhotonPoles poles,
    double reach,
    Real beamEnergy) {
  public Collider(
      double energy, Parameters parameters, Mass resonance, PhotonPoles poles, double reach) {
    this(energy, parameters, resonance, poles, reach, Real.setting("beam energy", energy / 2));
  }

  /** Takes that of CC11. */
  public Collider(double energy, Parameters parameters) {
    this(energy, parameters, Mass.W, PhotonPoles.NONE, 1);
  }

  /** Returns the collision at rest of beams that have radiated. */
  public Collider withBeamEnergy(Real reduced) {
    return new Collider(energy, parameters, resonance, poles, reach, reduced);
  }

  /** Traces a stage whose body takes this collider. A beam energy that varies is one more input. */
  public UnaryOperator<List<Real>> stage(
      String name, int inputs, BiFunction<Collider, Columns, List<Real>> body) {
    if (beamEnergy.equals(Real.setting("beam energy", energy / 2))) {
      return Stage.trace(name, inputs, x -> body.apply(this, new Columns(x)))::apply;
    }
    Stage stage =
        Stage.trace(
            name + " at any energy",
            1 + inputs,
            x -> body.apply(withBeamEnergy(x.get(0)), new Columns(x.subList(1, x.size()))));
    return x -> stage.apply(Stream.concat(Stream.of(beamEnergy), x.stream()).toList());
  }

  /** Returns the squared energy. */
  public Real s() {
    return beamEnergy().square().times(4);
  }

  /**
   * Returns M² of the resonance, the scale below which no propagator of a heavy particle varies.
   */
  public Real weakScale() {
    return Real.setting("weak scale", mass(resonance) * mass(resonance));
  }

  /** Returns its MΓ, the change of a squared mass that it notices. */
  public Real resonanceSpread() {
    return Real.setting("resonance spread", mass(resonance) * width(resonance));
  }

  /**
   * Returns M² + iMΓ of the resonance. Unlike the two that place the points, it follows a
   * variation.
   */
  public Complex pole() {
    return new Complex(
        Real.setting("pole", mass(resonance) * mass(resonance)),
        Real.setting("spread of the pole", mass(resonance) * width(resonance)));
  }

  /** Returns the mass in GeV of a line of a tree diagram. */
  public double mass(Mass line) {
    return line == Mass.ZERO ? 0 : parameters.get(line == Mass.W ? Input.MW : Input.MZ);
  }

  private double width(Mass boson) {
    return parameters.get(boson == Mass.W ? Input.GW : Input.GZ);
  }

  Real squaredMass(Mass line) {
    return line == Mass.ZERO ? Real.ZERO : Real.setting("mass " + line, mass(line)).square();
  }

  Peak peak(TableLayout layout, String name, Mass boson) {
    return new Peak(
        layout, name, boson.name(), mass(boson), width(boson), energy * energy * reach * reach);
  }
}
