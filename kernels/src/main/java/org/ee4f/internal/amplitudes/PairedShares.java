package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * Splits the tree amplitude of the history (2, 3)(4, 5) by the bosons of its diagrams, for a model
 * of the loop and for the resonances of an event.
 */
public final class PairedShares {
  /** The diagrams that have some resonant legs and a number of photons. */
  private record Kind(int resonantLegs, long photons) {
    static Kind of(Plan.Weight weight) {
      return new Kind(
          TreeProgram.resonantLegs(weight),
          weight.propagators().stream()
              .filter(line -> line.mass() == Mass.ZERO && Integer.bitCount(line.legs()) % 2 == 0)
              .count());
    }

    Plan within(Plan plan) {
      return new Plan(
          plan.contributions().stream()
              .map(
                  all ->
                      new Plan.Contribution(
                          all.loop(),
                          all.numerator(),
                          all.weights().stream().filter(x -> of(x).equals(this)).toList()))
              .filter(own -> !own.weights().isEmpty())
              .toList());
    }
  }

  private final ProgramBuilder builder = new ProgramBuilder();
  private final PlanValues values;
  private final PairedTrees trees;
  private final List<Kind> kinds;

  public PairedShares(Reaction reaction) {
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(24));
    values = new PlanValues(model, kinematics::invariant, kinematics::value);
    trees =
        new PairedTrees(reaction, values, UnaryOperator.identity(), Real.ONE)
            .only(Pairing::joinsNeighbours);
    kinds =
        trees.terms().stream()
            .flatMap(term -> term.plan().contributions().stream())
            .flatMap(contribution -> contribution.weights().stream())
            .map(Kind::of)
            .distinct()
            .toList();
  }

  /**
   * Returns the program for Re and Im of Σ M* M_k / Σ |M|² of each kind k, for a left-handed
   * electron and then for a right-handed one.
   */
  public Program program() {
    List<Complex> shares = new ArrayList<>();
    for (Chirality electron : Chirality.values()) {
      List<Complex> parts = kinds.stream().map(kind -> part(kind, electron)).toList();
      Real whole = parts.stream().map(Complex::re).reduce(Real.ZERO, Real::plus);
      parts.forEach(part -> shares.add(part.over(whole)));
    }
    return builder.build(Complex.parts(shares));
  }

  private Complex part(Kind kind, Chirality electron) {
    ProductSum sum = new ProductSum();
    for (PairedTrees.Term term : trees.terms()) {
      if (Chirality.ofBit(term.rightHanded(), 1) == electron) {
        sum.add(1, trees.dual(term), values.trees(kind.within(term.plan()), values::coupling));
      }
    }
    return sum.value();
  }

  /** Returns for each share the outgoing legs that come in pairs from a W or a Z. */
  public List<Integer> resonantLegs() {
    return Stream.concat(kinds.stream(), kinds.stream()).map(Kind::resonantLegs).toList();
  }
}
