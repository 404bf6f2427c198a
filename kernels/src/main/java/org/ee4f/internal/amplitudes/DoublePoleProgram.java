package org.ee4f.internal.amplitudes;

import static org.ee4f.internal.amplitudes.Resonances.MINUS;
import static org.ee4f.internal.amplitudes.Resonances.PLUS;

import java.util.List;
import java.util.function.BiFunction;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The virtual correction in the double-pole approximation, with every {@link Output}.
 *
 * <p>The residue of the double pole is taken at a projected point whose K = k² − μ_W² are a tiny
 * share η of the real ones. So couplings are real and the W bosons on shell to eight digits, while
 * every integral keeps a width. Only the finite rest of loop and dipole endpoints is approximated:
 * the singular part multiplies the complete Born term, as real emission needs it to.
 *
 * <p>The definition is that of RacoonWW: Denner, Dittmaier, Roth and Wackeroth, hep-ph/0006307.
 */
public final class DoublePoleProgram {
  /** Γ/M of the W and the Z in the residue. It balances the terms of order η against rounding. */
  private static final double NARROW = 0x1p-26;

  /** One helicity's factorisable loops, with the spinors of the point or of its mirror image. */
  private record Factorisable(PlanValues terms, TensorSum loops) {}

  private final ProgramBuilder builder = new ProgramBuilder();
  private final Model wide = new Model();
  private final Model narrow = Model.narrow(NARROW);
  private final Counterterms counterterms = new Counterterms(narrow);
  private final Real eta = narrow.mass2(Mass.W).im().over(wide.mass2(Mass.W).im());
  private final Process process;
  private final Kinematics given;
  private final Kinematics projected;
  private final SoftPhotons soft;

  private DoublePoleProgram(Process process) {
    this.process = process;
    List<Real> momenta = builder.inputs(4 * process.size());
    given = Kinematics.exact(momenta);
    projected =
        Kinematics.exact(
            OnShellProjection.of(momenta, nearShell(PLUS), nearShell(MINUS), wide.dpaChoice()));
    soft = new SoftPhotons(process, narrow, this::invariant);
  }

  /** Returns the program for a process of CC11. */
  public static Program build(Process process) {
    DoublePoleProgram program = new DoublePoleProgram(process);
    return program.builder.build(program.outputs(List.of(program.projected)));
  }

  /**
   * Does the same without the imaginary parts of the integrals. With real couplings they meet only
   * those of spinor products, which change sign in a mirror. So the residue is the mean of the
   * point and its mirror image, and the two share their invariants and master integrals.
   */
  public static Program buildReal(Process process) {
    DoublePoleProgram program = new DoublePoleProgram(process);
    Kinematics point = program.projected;
    return program.builder.build(program.outputs(List.of(point, point.mirrored())));
  }

  private Real nearShell(int resonance) {
    Real mass2 = narrow.mass2(Mass.W).re();
    return mass2.plus(given.invariant(resonance).minus(mass2).times(eta));
  }

  /** The masses are not taken from the projected momenta, whose rounding is large beside ηK. */
  private Real invariant(int legs) {
    return Resonances.isResonant(legs)
        ? nearShell(Resonances.carries(legs, PLUS) ? PLUS : MINUS)
        : projected.invariant(legs);
  }

  private Complex offShellness(int resonance) {
    return Complex.of(given.invariant(resonance)).minus(wide.mass2(Mass.W));
  }

  /** Returns the values of {@link Output}, with the residue averaged over some images. */
  private List<Real> outputs(List<Kinematics> images) {
    List<Diagram> diagrams = Resonances.factorisable(DiagramGenerator.of(process).loopDiagrams());
    Reduction reduction = new Reduction(narrow, this::invariant);
    List<Factorisable> leftLoops =
        loops(Planner.ofWPair(diagrams, Chirality.LEFT), images, reduction);
    List<Factorisable> rightLoops =
        loops(Planner.ofWPair(diagrams, Chirality.RIGHT), images, reduction);
    TensorSum photons = soft.exchange(reduction);
    reduction.run();
    Laurent exchange = photons.masters().value();
    Interference left = matched(Chirality.LEFT, leftLoops, exchange);
    Interference right = matched(Chirality.RIGHT, rightLoops, exchange);
    return Interference.outputs(left, right, Interference::rounding);
  }

  private List<Factorisable> loops(Plan plan, List<Kinematics> images, Reduction reduction) {
    return images.stream()
        .map(image -> new PlanValues(narrow, this::invariant, image::value))
        .map(terms -> new Factorisable(terms, terms.loops(plan, reduction)))
        .toList();
  }

  /** Trades the singular part of the double pole for that of the complete process. */
  private Interference matched(Chirality electron, List<Factorisable> images, Laurent exchange) {
    Interference pole =
        Interference.mean(images.stream().map(x -> doublePole(electron, x, exchange)).toList());
    PlanValues complete = new PlanValues(wide, given::invariant, given::value);
    Real born =
        complete
            .trees(
                Planner.ofWPair(DiagramGenerator.of(process).treeDiagrams(), electron),
                complete::coupling)
            .abs2()
            .times(Trees.norm(process, wide));
    InfraredPoles before = InfraredPoles.of(process, narrow, projected);
    InfraredPoles after = InfraredPoles.of(process, wide, given);
    return new Interference(
        born,
        pole.virt().minus(pole.born().times(singular(projected))).plus(born.times(singular(given))),
        pole.pole1().minus(pole.born().times(before.pole1())).plus(born.times(after.pole1())),
        pole.pole2().minus(pole.born().times(before.pole2())).plus(born.times(after.pole2())),
        pole.magnitude());
  }

  /** Returns the doubly resonant terms, with the off-shell propagators of both W bosons. */
  private Interference doublePole(Chirality electron, Factorisable image, Laurent exchange) {
    PlanValues terms = image.terms();
    Laurent loops = image.loops().masters().value();
    Plan trees =
        Planner.ofWPair(
            Resonances.factorisable(DiagramGenerator.of(process).treeDiagrams()), electron);
    Complex tree = terms.trees(trees, terms::coupling);
    Real norm = Trees.norm(process, narrow);
    Real overall = counterterms.charge().re().times(4);
    for (int w : Resonances.BOTH) {
      Real ratio = soft.offShellness(w).abs2().over(offShellness(w).abs2());
      norm = norm.times(ratio);
      overall = overall.plus(selfEnergy(w));
    }
    Real overallPole = Real.ZERO;
    for (Leg leg : process.legs()) {
      Chirality chirality = leg.number() < 2 ? electron : Chirality.LEFT;
      Laurent field = counterterms.fermion(leg.field().particle(), chirality);
      overall = overall.plus(field.finite().re().over(2));
      overallPole = overallPole.plus(field.pole1().re().over(2));
    }
    Real born = tree.abs2().times(norm);
    Complex dual = tree.conjugate().times(norm.times(2));
    Real factor = narrow.loopFactor();
    Complex loopDual = dual.times(factor);
    Real softDual = born.times(factor.times(2));
    Real relative =
        overall
            .times(2)
            .plus(soft.rescaling(eta))
            .plus(
                DpaChoice.ON_SHELL_COULOMB
                    .isChosenBy(wide.dpaChoice())
                    .select(Real.ZERO, SoftPhotons.coulomb(wide, given::invariant)));
    return new Interference(
        born,
        interfere(loopDual, loops.finite(), softDual, exchange.finite())
            .plus(dual.times(ParameterShift.inResidue(counterterms).of(trees, terms)).re())
            .plus(born.times(relative)),
        interfere(loopDual, loops.pole1(), softDual, exchange.pole1())
            .plus(born.times(overallPole.times(2))),
        interfere(loopDual, loops.pole2(), softDual, exchange.pole2()),
        // The soft photons see ηK, which has kept only the digits below the mass's first eight.
        loopDual
            .abs()
            .times(loops.magnitude())
            .plus(softDual.times(exchange.magnitude().plus(8 / NARROW))));
  }

  private static Real interfere(Complex loopDual, Complex loop, Real softDual, Complex exchange) {
    return loopDual.times(loop).re().plus(softDual.times(exchange.re()));
  }

  /** Returns −Re [Σ(k²) − Σ(μ²)]/K near the pole, where Σ = A K + α/π K ln(−K). */
  private Real selfEnergy(int resonance) {
    Real modulus = offShellness(resonance).abs().over(wide.mass2(Mass.W).im().abs());
    Real photon = Real.ONE.minus(Logarithms.log(modulus)).times(narrow.loopFactor().times(4));
    return counterterms.fieldW().re().plus(photon);
  }

  /** Returns the part that is not approximated, in units of the Born term. */
  private Real singular(Kinematics point) {
    BiFunction<Integer, Integer, Real> products = (i, j) -> point.invariant(i, j).abs();
    Real yfs =
        DpaChoice.YFS
            .isChosenBy(wide.dpaChoice())
            .select(DipoleEndpoint.plusYfs(process, products), Real.ZERO);
    return yfs.minus(
            DipoleEndpoint.factor(process, DipoleEndpoint::charge, products, wide.scale2()))
        .times(wide.loopFactor().times(2));
  }
}
