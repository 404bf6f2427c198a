package org.ee4f.internal.amplitudes;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Subprocesses;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The electroweak counterterms of the Higgs boson and the top quark in the exact complex
 * renormalisation. Neither particle is in a tree diagram of CC11, so no amplitude needs them.
 *
 * <p>See section 4 of hep-ph/0505042.
 */
public record HeavyCounterterms(Model model) {
  /** The quadrature has about 14 digits, of which a derivative with this step keeps 9. */
  private static final double RELATIVE_STEP = 1e-5;

  /** Returns δμ_H² = Σ^H(μ_H²). */
  public Complex higgsMass2() {
    return higgs(model.mass2(Mass.HIGGS));
  }

  /** Returns δZ_H = −Σ^H′(μ_H²). */
  public Complex higgsField() {
    return slope(this::higgs, model.mass2(Mass.HIGGS)).negate();
  }

  private Complex higgs(Complex k2) {
    return new ContinuedSelfEnergy(model, k2).scalar(Subprocesses.higgs());
  }

  /** Returns δμ_t = μ_t/2 (Σ^R + Σ^L + 2 Σ^S) at μ_t². */
  public Complex topMass() {
    return topSum(model.mass2(Mass.TOP), Exchange.ALL).times(model.value(Symbol.TOP_MASS)).over(2);
  }

  /**
   * Returns δZ_t = −Σ^σ − μ_t² (Σ^R′ + Σ^L′ + 2 Σ^S′). The photon's loop has a branch point at μ_t²
   * and gives −α/4π Q² (1/ε_UV + 2/ε_IR + 3 ln(μ²/μ_t²) + 4).
   */
  public Laurent topField(Chirality chirality) {
    Complex mass2 = model.mass2(Mass.TOP);
    Complex weak =
        topPart(mass2, chirality, HeavyCounterterms::isVector, Exchange.WEAK)
            .plusProduct(mass2, slope(k2 -> topSum(k2, Exchange.WEAK), mass2));
    Real charge = Real.ratio(Species.TOP.chargeInThirds(), 3);
    Real factor = model.loopFactor().times(charge.square()).negate();
    Complex logarithm = Logarithms.log(mass2.over(model.scale2()));
    Complex photon = logarithm.times(-3).plus(model.ultraviolet()).plus(4).times(factor);
    return new Laurent(photon.minus(weak), Complex.of(factor.times(2)), Complex.ZERO, Real.ZERO);
  }

  /** Which loops of the top quark count. */
  private enum Exchange {
    ALL,
    WEAK
  }

  private Complex topSum(Complex k2, Exchange loops) {
    Complex sum = Complex.ZERO;
    for (Chirality chirality : Chirality.values()) {
      Complex scalar = topPart(k2, chirality, x -> x.brackets().size() == 1, loops);
      sum =
          sum.plus(topPart(k2, chirality, HeavyCounterterms::isVector, loops))
              .plus(scalar.over(model.value(Symbol.TOP_MASS)));
    }
    return sum;
  }

  /** Picks ⟨2|p̸₀|3] = −⟨02⟩[03] or its conjugate. */
  private static boolean isVector(SpinorProduct product) {
    return product.brackets().get(0).i() == 0;
  }

  private Complex topPart(
      Complex k2, Chirality chirality, Predicate<SpinorProduct> wanted, Exchange loops) {
    Plan all = Subprocesses.top(chirality);
    Plan plan =
        new Plan(
            all.contributions().stream()
                .filter(x -> loops == Exchange.ALL || !hasPhoton(x))
                .toList());
    return new ContinuedSelfEnergy(model, k2)
        .value(plan, x -> Complex.of(wanted.test(x) ? (isVector(x) ? -1 : 1) : 0));
  }

  private static boolean hasPhoton(Plan.Contribution part) {
    List<Mass> masses = part.loop().stream().map(Plan.Propagator::mass).toList();
    return masses.contains(Mass.ZERO) && masses.contains(Mass.TOP);
  }

  private static Complex slope(Function<Complex, Complex> function, Complex k2) {
    Complex step = k2.times(RELATIVE_STEP);
    return function.apply(k2.plus(step)).minus(function.apply(k2.minus(step))).over(step.times(2));
  }
}
