package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The tree amplitudes of all pairings and helicities of any final state, with a photon's if given.
 */
public final class Trees {
  /**
   * One amplitude.
   *
   * @param rightHanded the set of legs on right-handed lines
   * @param tree without its pairing's sign and its powers of e
   */
  record Term(Pairing pairing, int rightHanded, Plan plan, Complex tree) {
    BeamHelicities beams() {
      return BeamHelicities.of(rightHanded);
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private final Real norm;

  Trees(Process process, PlanValues values) {
    this(process, values, DiagramGenerator::of, Real.ONE);
  }

  /**
   * Takes what finds the diagrams with any photon, and the factor that this brings to the square.
   */
  private Trees(
      Process process,
      PlanValues values,
      Function<Process, DiagramGenerator> generator,
      Real factor) {
    norm =
        values.model().charge2().square().square().times(factor).over(4 * process.permutations());
    for (Pairing pairing : Pairing.of(process)) {
      List<Diagram> diagrams = generator.apply(pairing.process()).treeDiagrams();
      for (int helicity : pairing.primitive().helicities()) {
        int rightHanded = pairing.rightHanded(helicity);
        Plan plan = Planner.plan(diagrams, leg -> Chirality.ofBit(rightHanded, leg));
        terms.add(new Term(pairing, rightHanded, plan, values.trees(plan, values::coupling)));
      }
    }
  }

  private Trees(Stream<Term> terms, Real norm) {
    terms.forEach(this.terms::add);
    this.norm = norm;
  }

  /** Returns the amplitudes of some pairings alone. */
  Trees only(Predicate<Pairing> wanted) {
    return new Trees(terms.stream().filter(term -> wanted.test(term.pairing)), norm);
  }

  /** Returns the program from the components of the momenta to the {@link Output#OF_TREES}. */
  public static Program program(Process process, boolean hasPhoton) {
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model();
    Kinematics kinematics =
        Kinematics.plain(builder.inputs(4 * (process.size() + (hasPhoton ? 1 : 0))));
    PlanValues values = new PlanValues(model, kinematics::invariant, kinematics::value);
    if (!hasPhoton) {
      return builder.buildUnrolled(outputs(List.of(new Trees(process, values))));
    }
    // The polarisation has the norm |p_gauge · k|.
    Real factor =
        model
            .charge2()
            .over(kinematics.invariant(DiagramGenerator.GAUGE_LEG, process.size()).abs().over(2));
    return builder.buildUnrolled(
        outputs(
            Arrays.stream(Chirality.values())
                .map(
                    helicity ->
                        new Trees(
                            process, values, x -> DiagramGenerator.withPhoton(x, helicity), factor))
                .toList()));
  }

  /** Returns the {@link Output#OF_TREES} for a sum of squares. */
  static List<Real> outputs(List<Trees> summed) {
    Real own = summedSquare(summed, Pairing::joinsNeighbours);
    Real other = summedSquare(summed, pairing -> !pairing.joinsNeighbours());
    List<Real> outputs =
        BeamHelicities.outputs(
            beams ->
                summed.stream().map(trees -> trees.square(beams)).reduce(Real.ZERO, Real::plus));
    outputs.addAll(List.of(share(own, other), share(other, own)));
    return outputs;
  }

  private static Real summedSquare(List<Trees> summed, Predicate<Pairing> pairings) {
    return summed.stream()
        .map(trees -> trees.only(pairings))
        .flatMap(trees -> Arrays.stream(BeamHelicities.values()).map(trees::square))
        .reduce(Real.ZERO, Real::plus);
  }

  private static Real share(Real own, Real other) {
    return other.isZero() ? Real.ONE : own.over(own.plus(other));
  }

  /** Returns ¼ e⁸ times the colours, for a process of one pairing. */
  static Real norm(Process process, Model model) {
    Pairing only = Pairing.of(process).get(0);
    return model.charge2().square().square().times(only.colours(only) / 4.0);
  }

  /** Returns them by pairing, and within one in the order of its primitive's helicities. */
  List<Term> terms() {
    return List.copyOf(terms);
  }

  /**
   * Returns the number D for which Re(D M) is ¼ Σ 2 Re(M₀* M), for any M of a term's pairing and
   * helicity.
   */
  Complex dual(Term own) {
    ProductSum sum = new ProductSum();
    for (Term other : terms) {
      if (other.rightHanded == own.rightHanded) {
        sum.add(
            own.pairing.sign() * other.pairing.sign() * own.pairing.colours(other.pairing),
            other.tree);
      }
    }
    return ProductSum.product(Complex.of(norm.times(2)), sum.value().conjugate());
  }

  /** Returns ¼ Σ 2 Re(M₀* M) for some beams, and an amplitude M for each term. */
  Real interference(BeamHelicities beams, Function<Term, Complex> amplitudes) {
    ProductSum sum = new ProductSum();
    terms.stream()
        .filter(term -> term.beams() == beams)
        .forEach(term -> sum.add(1, dual(term), amplitudes.apply(term)));
    return sum.value().re();
  }

  /** Returns ¼ Σ |M₀|² for some beams. */
  Real square(BeamHelicities beams) {
    return interference(beams, Term::tree).times(0.5);
  }
}
