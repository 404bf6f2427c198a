package org.ee4f.internal.amplitudes;

import static org.ee4f.internal.amplitudes.DipoleEndpoint.charge;

import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Real;

/**
 * The closed formula for the IR poles in units of the Born term, which checks the loops.
 *
 * <p>It is the abelian case of Catani, Dittmaier and Trócsányi, hep-ph/0011222.
 */
record InfraredPoles(Real pole1, Real pole2) {
  static InfraredPoles of(Process process, Model model, Kinematics kinematics) {
    Real squares = Real.ZERO;
    Real logarithms = Real.ZERO;
    for (Leg a : process.legs()) {
      squares = squares.plus(charge(a).square());
      for (Leg b : process.legs().subList(0, a.number())) {
        Real ratio = kinematics.invariant(a.number(), b.number()).abs().over(model.scale2());
        logarithms = logarithms.plus(Logarithms.log(ratio).times(charge(a).times(charge(b))));
      }
    }
    Real factor = model.loopFactor().times(-2);
    return new InfraredPoles(
        squares.times(1.5).plus(logarithms.times(2)).times(factor), squares.times(factor));
  }
}
