package org.ee4f.internal.amplitudes;

import java.util.function.Function;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.Plan.Weight;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.trace.Complex;

/**
 * The change of tree diagrams when their mixing angle and masses become the bare ones. The field
 * renormalisation of internal lines cancels between their two ends.
 *
 * @param relativeSine δs/s
 * @param relativeCosine δc/c
 * @param mass2 δμ² of a line
 */
record ParameterShift(
    Complex relativeSine, Complex relativeCosine, Function<Propagator, Complex> mass2) {
  /** Returns the shift of the complex-mass scheme. */
  static ParameterShift complex(Counterterms counterterms) {
    return new ParameterShift(
        counterterms.relativeSine(),
        counterterms.relativeCosine(),
        line -> counterterms.mass2(line.mass()));
  }

  /** Returns the real on-shell shift in the residue of the double pole, which spares its poles. */
  static ParameterShift inResidue(Counterterms counterterms) {
    return new ParameterShift(
        Complex.of(counterterms.relativeSine().re()),
        Complex.of(counterterms.relativeCosine().re()),
        line ->
            Resonances.isResonant(line.legs())
                ? Complex.ZERO
                : Complex.of(counterterms.mass2(line.mass()).re()));
  }

  /** Returns the change of a tree amplitude. */
  Complex of(Plan trees, PlanValues terms) {
    return terms.trees(trees, weight -> of(weight, terms));
  }

  /** Returns δs ∂g/∂s + δc ∂g/∂c + g Σ δμ²/(k² − μ²), which replaces a diagram's coupling g. */
  private Complex of(Weight weight, PlanValues terms) {
    Complex bySine = terms.model().value(weight.coupling().logarithmicDerivative(Symbol.SINE));
    Complex byCosine = terms.model().value(weight.coupling().logarithmicDerivative(Symbol.COSINE));
    Complex mixing = bySine.times(relativeSine).plusProduct(byCosine, relativeCosine);
    ProductSum sum = new ProductSum().add(1, mixing);
    for (Propagator line : weight.propagators()) {
      sum.add(1, terms.coupling(weight).times(mass2.apply(line)), terms.propagator(line));
    }
    return sum.value();
  }
}
