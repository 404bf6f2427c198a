package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.Trees.Term;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Primitive;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Linker;
import org.ee4f.internal.trace.Linker.Value;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The renormalised loop of any final state. It is linked from a program for the trees and their
 * counterterms, a {@link PrimitiveProgram} for each pairing, and one that adds them up.
 */
public final class LoopProgram {
  private final ProgramBuilder builder = new ProgramBuilder();
  private final Model model;
  private final Kinematics kinematics;
  private final PlanValues values;
  private final Counterterms counterterms;
  private final Process process;
  private final Trees trees;

  /** Traces the trees. The value of 1/ε_UV is 0 except to show that it cancels. */
  public LoopProgram(Process process, Method method, double ultraviolet) {
    this.process = process;
    model = new Model(Real.of(ultraviolet), method.heavyParticles());
    counterterms = new Counterterms(model, method.massShell());
    kinematics = Kinematics.exact(builder.inputs(4 * process.size()));
    values = new PlanValues(model, kinematics::invariant, kinematics::value);
    trees = new Trees(process, values);
  }

  /** Returns the program from the components of the momenta to every {@link Output}. */
  public Program link(Function<Primitive, Program> primitives) {
    Linker linker = new Linker(4 * process.size());
    Iterator<Value> ofTrees = linker.run(ofTrees(), linker.inputs()).iterator();
    List<BeamHelicities> beams = new ArrayList<>(List.of(BeamHelicities.values()));
    List<Value> summed = next(ofTrees, 4 + Interference.PARTS * beams.size());
    for (Pairing pairing : Pairing.of(process)) {
      Program loops = primitives.apply(pairing.primitive());
      summed.addAll(linker.run(loops, next(ofTrees, loops.main().inputs())));
      for (int sum = 0; sum < pairing.primitive().sums(); sum++) {
        beams.add(BeamHelicities.of(pairing.rightHanded(sum)));
      }
    }
    return linker.build(linker.run(addition(beams), summed));
  }

  private static List<Value> next(Iterator<Value> source, int count) {
    return Stream.generate(source::next)
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Its outputs are the expected poles, the shares, the counterterms for all beams, and the inputs
   * of the loops.
   */
  private Program ofTrees() {
    InfraredPoles poles = InfraredPoles.of(process, model, kinematics);
    List<Real> outputs = new ArrayList<>(List.of(poles.pole1(), poles.pole2()));
    outputs.addAll(
        Trees.outputs(List.of(trees)).subList(Output.SHARE.ordinal(), Output.OF_TREES.size()));
    for (BeamHelicities beams : BeamHelicities.values()) {
      Real pole =
          trees.interference(beams, term -> ProductSum.product(overall(term).pole1(), term.tree()));
      outputs.addAll(
          new Interference(
                  trees.square(beams),
                  trees.interference(beams, this::counterterm),
                  pole,
                  Real.ZERO,
                  Real.ZERO)
              .parts());
    }
    for (Pairing pairing : Pairing.of(process)) {
      outputs.addAll(kinematics.packed(pairing.legs()));
      outputs.addAll(
          Complex.parts(
              trees.terms().stream()
                  .filter(term -> term.pairing().equals(pairing))
                  .map(trees::dual)
                  .toList()));
    }
    return builder.build(outputs);
  }

  private Laurent overall(Term term) {
    return counterterms.overall(process, leg -> Chirality.ofBit(term.rightHanded(), leg));
  }

  private Complex counterterm(Term term) {
    Complex shifts = ParameterShift.complex(counterterms).of(term.plan(), values);
    return new ProductSum(shifts).add(1, overall(term).finite(), term.tree()).value();
  }

  /**
   * Its inputs are the expected poles, the shares, and an {@link Interference} for each of some
   * beams.
   */
  private static Program addition(List<BeamHelicities> beams) {
    ProgramBuilder builder = new ProgramBuilder();
    InfraredPoles poles = new InfraredPoles(builder.input(), builder.input());
    List<Real> shares = builder.inputs(2);
    Map<BeamHelicities, Interference> sums = new EnumMap<>(BeamHelicities.class);
    beams.forEach(
        own ->
            sums.merge(
                own,
                Interference.fromParts(builder.inputs(Interference.PARTS)),
                Interference::plus));
    return builder.build(Interference.outputs(sums, shares, sum -> sum.accuracy(poles)));
  }
}
