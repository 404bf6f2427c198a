package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ee4f.SpinorStrategy;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.MasterSum;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * What {@link LoopProgram} computes, for CC11 alone. Its spinor chains reduce to the paper's
 * standard matrix elements, which saves operations.
 */
public final class WPairLoop {
  /**
   * The amplitudes of one helicity, without their powers of e.
   *
   * @param masters the form factor F of the loops, as a sum over master integrals
   * @param standard the standard matrix element M̂, times α/4π
   * @param oneLoop F·M̂ and the counterterms
   */
  public record Helicity(Complex tree, MasterSum masters, Complex standard, Laurent oneLoop) {}

  private final ProgramBuilder builder = new ProgramBuilder();
  private final Process process;
  private final Model model;
  private final Kinematics kinematics;
  private final Counterterms counterterms;
  private final List<Helicity> helicities = new ArrayList<>();

  /** Traces the amplitudes. The value of 1/ε_UV is 0 except to show that it cancels. */
  public WPairLoop(Process process, Method method, double ultraviolet) {
    this.process = process;
    model = new Model(Real.of(ultraviolet), method.heavyParticles());
    counterterms = new Counterterms(model, method.massShell());
    kinematics = Kinematics.exact(builder.inputs(4 * process.size()));
    List<Diagram> diagrams = DiagramGenerator.of(process).loopDiagrams();
    Reduction reduction = new Reduction(model, kinematics::invariant);
    List<Supplier<Helicity>> afterReduction = new ArrayList<>();
    for (Chirality electron : Chirality.values()) {
      SpinorBasis basis = SpinorBasis.of(method.spinors(), electron, kinematics);
      PlanValues terms =
          new PlanValues(
              model,
              kinematics::invariant,
              basis.values(),
              kinematics::value,
              basis.unit().reciprocal());
      Plan plan = Planner.ofWPair(diagrams, electron);
      // The ten elements need whole spinor products, and so check the reduction of factors too.
      TensorSum loops =
          terms.loops(
              method.spinors() == SpinorStrategy.TEN_ELEMENTS ? plan.multipliedOut() : plan,
              reduction);
      afterReduction.add(() -> renormalised(electron, loops.masters(), basis.unit()));
    }
    reduction.run();
    afterReduction.forEach(helicity -> helicities.add(helicity.get()));
  }

  private Helicity renormalised(Chirality electron, MasterSum masters, Complex unit) {
    PlanValues terms = new PlanValues(model, kinematics::invariant, kinematics::value);
    Plan trees = Planner.ofWPair(DiagramGenerator.of(process).treeDiagrams(), electron);
    Complex tree = terms.trees(trees, terms::coupling);
    Laurent overall = counterterms.overall(process, leg -> leg < 2 ? electron : Chirality.LEFT);
    Laurent form = masters.value();
    Complex standard = unit.times(model.loopFactor());
    Complex shifts = ParameterShift.complex(counterterms).of(trees, terms);
    Laurent oneLoop =
        new Laurent(
            new ProductSum()
                .add(1, form.finite(), standard)
                .add(1, overall.finite(), tree)
                .add(1, shifts)
                .value(),
            new ProductSum().add(1, form.pole1(), standard).add(1, overall.pole1(), tree).value(),
            ProductSum.product(form.pole2(), standard),
            form.magnitude().times(standard.abs()));
    return new Helicity(tree, masters, standard, oneLoop);
  }

  /** Returns the left-handed electron's amplitudes, and then the right-handed one's. */
  public List<Helicity> helicities() {
    return List.copyOf(helicities);
  }

  /** Returns the program for any values that were traced here. */
  public Program build(List<Real> outputs) {
    return builder.build(outputs);
  }

  /** Returns the values of {@link Output}. */
  public List<Real> outputs() {
    Interference left = interference(helicities.get(0));
    Interference right = interference(helicities.get(1));
    InfraredPoles poles = InfraredPoles.of(process, model, kinematics);
    return Interference.outputs(left, right, sum -> sum.accuracy(poles));
  }

  private Interference interference(Helicity helicity) {
    Real norm = Trees.norm(process, model);
    return Interference.of(helicity.tree(), helicity.oneLoop(), norm);
  }
}
