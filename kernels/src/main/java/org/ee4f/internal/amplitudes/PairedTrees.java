package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The tree amplitudes of all pairings and helicities of any final state, with a photon's if given.
 */
public final class PairedTrees {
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

  /** The place among the outputs of the shares of the two histories. */
  public static final int HISTORIES = 4;

  private final List<Term> terms = new ArrayList<>();
  private final Real norm;

  /** Takes what adds any photon to a reaction, and the factor that this brings to the square. */
  PairedTrees(
      Reaction reaction, PlanValues values, UnaryOperator<Reaction> withPhoton, Real factor) {
    norm =
        values.model().charge2().square().square().times(factor).over(4 * reaction.permutations());
    for (Pairing pairing : Pairing.of(reaction)) {
      List<Diagram> diagrams = withPhoton.apply(pairing.reaction()).treeDiagrams();
      for (int helicity : pairing.primitive().helicities()) {
        int rightHanded = pairing.rightHanded(helicity);
        Plan plan = Planner.plan(diagrams, leg -> Chirality.ofBit(rightHanded, leg));
        terms.add(new Term(pairing, rightHanded, plan, values.trees(plan, values::coupling)));
      }
    }
  }

  private PairedTrees(Stream<Term> terms, Real norm) {
    terms.forEach(this.terms::add);
    this.norm = norm;
  }

  /** Returns the amplitudes of some pairings alone. */
  PairedTrees only(Predicate<Pairing> wanted) {
    return new PairedTrees(terms.stream().filter(term -> wanted.test(term.pairing)), norm);
  }

  /** Returns the program for four fermions. */
  public static Program born(Reaction reaction) {
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(24));
    PlanValues values = new PlanValues(model, kinematics::invariant, kinematics::value);
    return builder.build(
        outputs(List.of(new PairedTrees(reaction, values, UnaryOperator.identity(), Real.ONE))));
  }

  /** Returns the program for four fermions and a photon. */
  public static Program photon(Reaction reaction) {
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(28));
    PlanValues values = new PlanValues(model, kinematics::invariant, kinematics::value);
    Real factor = model.charge2().over(TreeProgram.polarisationNorm(kinematics));
    return builder.build(
        outputs(
            Arrays.stream(Chirality.values())
                .map(
                    helicity ->
                        new PairedTrees(reaction, values, x -> x.withPhoton(helicity), factor))
                .toList()));
  }

  /**
   * Returns the squares for a left- and a right-handed electron, their {@link EqualHelicities}, and
   * the shares of the pairings that {@linkplain Pairing#joinsNeighbours join neighbours} and of the
   * others.
   */
  private static List<Real> outputs(List<PairedTrees> summed) {
    Function<BeamHelicities, Real> square =
        beams -> summed.stream().map(trees -> trees.square(beams)).reduce(Real.ZERO, Real::plus);
    Real left = square.apply(BeamHelicities.LEFT_LEFT);
    Real right = square.apply(BeamHelicities.RIGHT_RIGHT);
    Real own = summedSquare(summed, Pairing::joinsNeighbours);
    Real other = summedSquare(summed, pairing -> !pairing.joinsNeighbours());
    return List.of(
        square.apply(BeamHelicities.LEFT_RIGHT).plus(left),
        square.apply(BeamHelicities.RIGHT_LEFT).plus(right),
        left,
        right,
        share(own, other),
        share(other, own));
  }

  private static Real summedSquare(List<PairedTrees> summed, Predicate<Pairing> pairings) {
    return summed.stream()
        .map(trees -> trees.only(pairings))
        .flatMap(trees -> Arrays.stream(BeamHelicities.values()).map(trees::square))
        .reduce(Real.ZERO, Real::plus);
  }

  private static Real share(Real own, Real other) {
    return other.isZero() ? Real.ONE : own.over(own.plus(other));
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
