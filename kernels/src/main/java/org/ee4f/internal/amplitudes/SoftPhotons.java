package org.ee4f.internal.amplitudes;

import static org.ee4f.internal.amplitudes.Resonances.MINUS;
import static org.ee4f.internal.amplitudes.Resonances.PLUS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * Soft photons between the production and the decays of two W bosons, which multiply the amplitude.
 * With K = k² − μ_W², they are taken at ηK for a tiny η, where the exact integrals are equal to
 * their leading terms. Those depend on η through one logarithm, which {@link #rescaling} removes.
 *
 * @param model has the width ηΓ_W
 * @param invariants of a point with the squared masses M² + η (k² − M²)
 *     <p>These are the non-factorisable corrections of hep-ph/0006307.
 */
record SoftPhotons(Process process, Model model, IntFunction<Real> invariants) {
  /** A fermion or a W, with its charge in thirds counted as incoming. */
  private record Line(int legs, int charge) {
    boolean isMassive() {
      return Integer.bitCount(legs) > 1;
    }
  }

  private static final int BEAMS = 0b000011;

  /** Returns ηK. */
  Complex offShellness(int resonance) {
    return Complex.of(invariants.apply(resonance)).minus(model.mass2(Mass.W));
  }

  /**
   * Returns the photons that span a resonant propagator, in units of α/4π: Σ 4 q q′ p·p′ times a
   * box or a pentagon, and times K for each propagator that the loop has taken in.
   */
  TensorSum exchange(Reduction reduction) {
    TensorSum sum = reduction.newSum();
    for (int w : Resonances.BOTH) {
      int other = PLUS + MINUS - w;
      for (Line fermion : fermions(w)) {
        for (Line beam : fermions(BEAMS)) {
          add(sum, fermion, List.of(w), beam);
        }
        add(sum, fermion, List.of(w), boson(other, 1));
        for (Line partner : w == PLUS ? fermions(other) : List.<Line>of()) {
          add(sum, fermion, List.of(w, other), partner);
        }
      }
    }
    return sum;
  }

  private void add(TensorSum sum, Line from, List<Integer> spanned, Line to) {
    List<Propagator> loop = new ArrayList<>();
    loop.add(new Propagator(0, Mass.ZERO));
    loop.add(new Propagator(from.legs(), Mass.ZERO));
    spanned.forEach(w -> loop.add(new Propagator(w, Mass.W)));
    loop.add(new Propagator(to.legs(), to.isMassive() ? Mass.W : Mass.ZERO));
    Complex factor = spanned.stream().map(this::offShellness).reduce(Complex.ONE, Complex::times);
    Complex coupling = Complex.of(twiceProduct(from, to).times(charges(from, to)));
    sum.add(loop, tensors -> tensors.add(Moment.SCALAR, 2, coupling, factor));
  }

  /**
   * Returns what takes δ = 2 Re M₁/M₀ from ηK to K. The soft photons are K^(−2ε) (a/ε + b), and
   * their pole a is −α/π Σ q q′ χ coth χ over the pairs of lines from different subprocesses.
   */
  Real rescaling(Real eta) {
    List<List<Line>> subprocesses =
        List.of(
            with(with(fermions(BEAMS), boson(PLUS, 1)), boson(MINUS, 1)),
            with(fermions(PLUS), boson(PLUS, -1)),
            with(fermions(MINUS), boson(MINUS, -1)));
    Real sum = Real.ZERO;
    for (int i = 0; i < subprocesses.size(); i++) {
      for (Line a : subprocesses.get(i)) {
        for (Line b : subprocesses.subList(0, i).stream().flatMap(List::stream).toList()) {
          sum = sum.plus(cusp(a, b).times(charges(a, b)));
        }
      }
    }
    return sum.times(Logarithms.log(eta).times(model.loopFactor()).times(-8));
  }

  /** Returns χ coth χ for the rapidity χ. A fermion's mass drops out of the sum; it is set to M. */
  private Real cusp(Line a, Line b) {
    if (a.legs() == b.legs()) {
      return Real.ONE;
    }
    Real twiceCosh = twiceProduct(a, b).abs().over(mass2());
    if (!a.isMassive() || !b.isMassive()) {
      return Logarithms.log(twiceCosh);
    }
    Real twiceSinh = twiceCosh.square().minus(4).sqrt();
    return Logarithms.log(twiceCosh.plus(twiceSinh).over(2)).times(twiceCosh.over(twiceSinh));
  }

  /**
   * Returns the part of δ by which the Coulomb singularity of off-shell W bosons differs from its
   * pole term. It is of higher order in K, but large near threshold.
   *
   * @param wide has the real width
   * @param offShell the invariants before the projection
   */
  static Real coulomb(Model wide, IntFunction<Real> offShell) {
    Complex mu2 = wide.mass2(Mass.W);
    Real s = offShell.apply(BEAMS);
    Real sum = offShell.apply(PLUS).plus(offShell.apply(MINUS)).over(s);
    Real gap = offShell.apply(PLUS).minus(offShell.apply(MINUS)).abs().over(s);
    Complex beta2 = Complex.ONE.minus(mu2.times(4).over(s));
    Real onShell = beta2.re().sqrt();
    Real whole = Coulomb.phaseOverVelocity(mu2, s, offShell.apply(PLUS), offShell.apply(MINUS));
    Real pole = phase(mu2.times(-2).over(s).plus(sum).plus(onShell.times(gap))).over(onShell);
    Real alpha = wide.loopFactor().times(Real.PI).times(4);
    return whole.minus(pole).times(beta2.re().plus(1)).times(alpha);
  }

  private static Real phase(Complex z) {
    return Logarithms.log(z).im();
  }

  /** Returns 2 p·p′ of different lines, both taken as incoming. */
  private Real twiceProduct(Line a, Line b) {
    int masses = (a.isMassive() ? 1 : 0) + (b.isMassive() ? 1 : 0);
    return invariants.apply(a.legs() ^ b.legs()).minus(mass2().times(masses));
  }

  private Real mass2() {
    return model.mass2(Mass.W).re();
  }

  private static Real charges(Line a, Line b) {
    return Real.ratio((long) a.charge() * b.charge(), 9);
  }

  /** Returns the charged ones among a set of legs. */
  private List<Line> fermions(int legs) {
    return process.legs().stream()
        .filter(leg -> (leg.legs() & legs) != 0 && leg.chargeInThirds() != 0)
        .map(leg -> new Line(leg.legs(), leg.chargeInThirds()))
        .toList();
  }

  /** Returns a W as its production sees it for the sign 1, and as its decay does for −1. */
  private Line boson(int resonance, int sign) {
    return new Line(resonance, sign * fermions(resonance).stream().mapToInt(Line::charge).sum());
  }

  private static List<Line> with(List<Line> lines, Line another) {
    List<Line> all = new ArrayList<>(lines);
    all.add(another);
    return all;
  }
}
