package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * Splits the tree amplitude of the pairings that join neighbours, for a model of the loop and for
 * the resonances of an event. Checkpoints hold a coefficient for each part.
 */
public final class TreeParts {
  /** The diagrams that have some resonant legs and a number of photons, or some place in a plan. */
  private record Kind(int resonantLegs, long number) {}

  private final ProgramBuilder builder = new ProgramBuilder();
  private final Process process;
  private final PlanValues values;
  private final Trees trees;

  /** For each helicity of the electron. */
  private final List<List<Kind>> kinds = new ArrayList<>();

  /** CC11 has few enough diagrams for each spinor structure to be a part. */
  private final boolean isFine;

  public TreeParts(Process process) {
    this.process = process;
    Kinematics kinematics = Kinematics.plain(builder.inputs(4 * process.size()));
    values = new PlanValues(new Model(), kinematics::invariant, kinematics::value);
    trees = new Trees(process, values).only(Pairing::joinsNeighbours);
    isFine = Amplitude.isWPair(process);
    for (Chirality electron : Chirality.values()) {
      kinds.add(
          new ArrayList<>(
              (isFine ? terms(electron) : trees.terms())
                  .stream()
                      .flatMap(
                          term ->
                              term.plan().contributions().stream()
                                  .flatMap(
                                      own ->
                                          own.weights().stream()
                                              .map(x -> kind(term.plan(), own, x))))
                      .distinct()
                      .toList()));
    }
    int most = kinds.stream().mapToInt(List::size).max().orElseThrow();
    kinds.forEach(own -> own.addAll(Collections.nCopies(most - own.size(), new Kind(0, -1))));
  }

  private List<Trees.Term> terms(Chirality electron) {
    return trees.terms().stream()
        .filter(x -> Chirality.ofBit(x.rightHanded(), 1) == electron)
        .toList();
  }

  private Kind kind(Plan plan, Plan.Contribution contribution, Plan.Weight weight) {
    return isFine
        ? new Kind(
            resonantLegs(contribution.weights().get(0)), plan.contributions().indexOf(contribution))
        : new Kind(
            resonantLegs(weight),
            weight.propagators().stream()
                .filter(line -> line.mass() == Mass.ZERO && Integer.bitCount(line.legs()) % 2 == 0)
                .count());
  }

  private int resonantLegs(Plan.Weight weight) {
    int beams = (1 << Process.BEAMS) - 1;
    return weight.propagators().stream()
        .filter(line -> line.mass() != Mass.ZERO)
        .mapToInt(line -> (line.legs() & beams) == 0 ? line.legs() : process.all() & ~line.legs())
        .filter(legs -> (legs & beams) == 0 && Integer.bitCount(legs) == 2)
        .reduce(0, (some, others) -> some | others);
  }

  /** Returns for each part the outgoing legs that come in pairs from a W or a Z. */
  public List<Integer> resonantLegs() {
    return kinds.stream().flatMap(List::stream).map(Kind::resonantLegs).toList();
  }

  /**
   * Returns the program for Re and Im of Σ M* M_k / Σ |M|² of each part k, for a left-handed
   * electron and then for a right-handed one.
   */
  public Program program() {
    List<Complex> shares = new ArrayList<>();
    for (Chirality electron : Chirality.values()) {
      List<Complex> parts =
          kinds.get(electron.ordinal()).stream().map(kind -> part(kind, electron)).toList();
      Real whole = parts.stream().map(Complex::re).reduce(Real.ZERO, Real::plus);
      parts.forEach(part -> shares.add(part.over(whole)));
    }
    return builder.buildUnrolled(Complex.parts(shares));
  }

  private Complex part(Kind kind, Chirality electron) {
    ProductSum sum = new ProductSum();
    for (Trees.Term term : terms(electron)) {
      List<Plan.Contribution> own =
          term.plan().contributions().stream()
              .map(
                  all ->
                      new Plan.Contribution(
                          all.loop(),
                          all.numerator(),
                          all.weights().stream()
                              .filter(x -> kind(term.plan(), all, x).equals(kind))
                              .toList()))
              .filter(some -> !some.weights().isEmpty())
              .toList();
      sum.add(1, trees.dual(term), values.trees(new Plan(own), values::coupling));
    }
    return sum.value();
  }
}
