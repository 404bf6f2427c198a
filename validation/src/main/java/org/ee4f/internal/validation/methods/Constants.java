package org.ee4f.internal.validation.methods;

import java.util.Arrays;
import java.util.List;
import org.ee4f.Parameters;
import org.ee4f.WidthScheme;
import org.ee4f.internal.model.HeavyParticles;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;

/** Evaluates expressions that depend on a model alone, at μ = 100 GeV. */
public final class Constants {
  /** μ in GeV. */
  static final double SCALE = 100;

  private final ProgramBuilder builder = new ProgramBuilder();
  private final Parameters inputs;
  private final Model model;

  /** Takes the paper's inputs, and drops UV poles. */
  public Constants() {
    this(Parameters.PAPER, 0);
  }

  /** Takes any inputs, and a value for 1/ε_UV. */
  Constants(Parameters inputs, double ultraviolet) {
    this.inputs = inputs;
    this.model = new Model(Real.of(ultraviolet), HeavyParticles.STABLE);
  }

  public Model model() {
    return model;
  }

  /** Returns the real and imaginary parts in turn. */
  public double[] parts(List<Complex> values) {
    Program program = builder.build(Complex.parts(values));
    double[][] outputs = new double[2 * values.size()][1];
    Settings settings = Model.settings(inputs, WidthScheme.COMPLEX_MASS, SCALE);
    JvmBackend.PORTABLE
        .load(program, Precision.DOUBLE, settings)
        .run(new double[0][], outputs, 0, 1);
    return Arrays.stream(outputs).mapToDouble(column -> column[0]).toArray();
  }
}
