package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Primitive;
import org.ee4f.internal.diagrams.algebra.SpinorProduct;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.ProductSum;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * The loop diagrams of a {@link Primitive}, for any crossing. The reduction is linear, so each
 * helicity is weighted by its {@linkplain Trees#dual dual} first, and many share one reduction.
 */
public final class PrimitiveProgram {
  private PrimitiveProgram() {}

  /**
   * Returns the program from a packed {@link Kinematics} and the duals of the helicities to an
   * {@link Interference} for each sum. Its Born terms are 0.
   */
  public static Program build(Primitive primitive, Method method, double ultraviolet) {
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(Real.of(ultraviolet), method.heavyParticles());
    Kinematics kinematics = Kinematics.ofInputs(builder, primitive.species().size());
    Reduction reduction = new Reduction(model, kinematics::invariant);
    List<TensorSum> sums = Stream.generate(reduction::newSum).limit(primitive.sums()).toList();
    Iterator<Plan> plans = primitive.loops().iterator();
    for (int helicity : primitive.helicities()) {
      Complex dual = new Complex(builder.input(), builder.input()).times(model.loopFactor());
      Map<SpinorProduct, Complex> known = new HashMap<>();
      Function<SpinorProduct, Complex> weighted =
          product ->
              known.computeIfAbsent(product, x -> ProductSum.product(dual, kinematics.value(x)));
      new PlanValues(model, kinematics::invariant, weighted, kinematics::value, dual)
          .addLoops(plans.next(), sums.get(helicity % sums.size()));
    }
    reduction.run();
    List<Real> outputs = new ArrayList<>();
    for (TensorSum sum : sums) {
      Laurent value = sum.masters().value();
      outputs.addAll(
          new Interference(
                  Real.ZERO,
                  value.finite().re(),
                  value.pole1().re(),
                  value.pole2().re(),
                  value.magnitude())
              .parts());
    }
    return builder.build(outputs);
  }
}
