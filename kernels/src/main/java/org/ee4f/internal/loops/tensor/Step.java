package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * One step of the reduction, as one kernel for each {@link LoopShape}: it hands the coefficients of
 * a loop on to its pinches and its master integrals.
 *
 * <p>M_P is the moment with the Feynman parameters P, M¹_P the one with a metric tensor too, and
 * M_P(i) belongs to the loop without line i; it is zero if P holds i. Every rule follows from
 * integration by parts. With Y_ij = m_i² + m_j² − (p_i − p_j)², and n_i the power of x_i in P:
 *
 * <pre>Σ_j Y_ij M_jP = −M_P(i) − 2 n_i M¹_{P−i} + 2 (D + |P| + 1 − N) M¹_P</pre>
 *
 * <p>For such relations with the Cayley matrix see Denner and Dittmaier, hep-ph/0509141.
 *
 * @param pinches the coefficients that each pinch has so far, in this loop's numbering of the lines
 */
record Step(LoopShape shape, Coefficients own, List<Coefficients> pinches) {
  /**
   * What a step leaves besides the pinches' coefficients.
   *
   * @param masters the coefficients of the loop's own master integrals
   * @param rational the term without an integral
   * @param variance what the step's rounding does to the sum, squared and in units of the roundoff
   */
  record Rest(List<Complex> masters, Complex rational, Real variance) {}

  /** Applies the rule for this number of lines. */
  Rest run(TensorLoop loop) {
    List<Complex> coefficients = new ArrayList<>();
    shape.moments().forEach(moment -> coefficients.add(own.get(moment)));
    coefficients.addAll(pinchValues());
    List<Real> arguments = Complex.parts(coefficients);
    arguments.addAll(
        loop.size() > 4 ? CayleyReduction.matrices(loop) : PassarinoVeltman.matrices(loop));
    Cursor results =
        new Cursor(Routine.callDense(shape.name(), x -> trace(shape, new Cursor(x)), arguments));
    for (int i = 0; i < shape.lines(); i++) {
      for (Moment moment : shape.pinchMoments(i)) {
        pinches.get(i).set(moment, results.complex());
      }
    }
    Complex rational = results.complex();
    Real variance = results.real();
    return new Rest(Complex.fromParts(results.rest()), rational, variance);
  }

  private static List<Real> trace(LoopShape shape, Cursor arguments) {

    Step step = new Step(shape, Coefficients.read(shape.moments(), arguments), new ArrayList<>());
    for (int i = 0; i < shape.lines(); i++) {
      step.pinches.add(Coefficients.read(shape.pinchMoments(i), arguments));
    }
    Rest rest =
        shape.lines() <= 4
            ? new PassarinoVeltman(step, arguments).reduce()
            : new CayleyReduction(step, arguments).reduce();
    List<Real> results = Complex.parts(step.pinchValues());
    results.addAll(List.of(rest.rational().re(), rest.rational().im(), rest.variance()));
    results.addAll(Complex.parts(rest.masters()));
    return results;
  }

  private List<Complex> pinchValues() {
    List<Complex> values = new ArrayList<>();
    for (int i = 0; i < shape.lines(); i++) {
      shape.pinchMoments(i).stream().map(pinches.get(i)::get).forEach(values::add);
    }
    return values;
  }
}
