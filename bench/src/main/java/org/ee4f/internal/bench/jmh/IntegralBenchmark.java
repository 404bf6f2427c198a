package org.ee4f.internal.bench.jmh;

import java.util.List;
import java.util.Random;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.loops.functions.Dilogarithm;
import org.ee4f.internal.loops.scalar.ScalarIntegrals;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;
import org.ee4f.internal.trace.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * One special function or scalar integral, with its copying in and out. An operation is a value.
 */
@State(Scope.Thread)
@OperationsPerInvocation(IntegralBenchmark.BATCH)
@SuppressWarnings("NullAway.Init")
public class IntegralBenchmark {
  static final int BATCH = 4096;

  @Param("auto")
  public String backend;

  private final double[][] inputs = new double[4][];
  private final double[][] outputs = new double[2][BATCH];
  private Backend device;
  private Executable kernel;

  /** Compiles the kernel of the benchmark that is about to run. */
  @Setup
  public void load(BenchmarkParams running) {
    load(running.getBenchmark().substring(running.getBenchmark().lastIndexOf('.') + 1));
  }

  void load(String name) {
    Random random = new Random(1);
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = random.doubles(BATCH, 0.1, 0.9).toArray();
    }
    ProgramBuilder builder = new ProgramBuilder();
    Complex value = formula(name, builder.inputs(inputs.length));
    device = Backends.open(backend, BackendOptions.QUIET);
    kernel =
        device.load(
            builder.build(List.of(value.re(), value.im())), Precision.DOUBLE, Settings.NONE);
  }

  @TearDown
  public void close() {
    kernel.close();
    device.close();
  }

  /** Li₂ of a complex number. */
  @Benchmark
  public double[][] dilogarithm() {
    return run();
  }

  /** C₀ with a photon between two W bosons. */
  @Benchmark
  public double[][] triangle() {
    return run();
  }

  /** D₀ with a neutrino, two W bosons and a Z. */
  @Benchmark
  public double[][] box() {
    return run();
  }

  double[][] run() {
    kernel.run(inputs, outputs, 0, BATCH);
    return outputs;
  }

  /** The invariants are those of W-pair production at 200 GeV, varied by the inputs. */
  private static Complex formula(String name, List<Real> x) {
    if (name.equals("dilogarithm")) {
      return Routine.callComplex(
              name, z -> List.of(Dilogarithm.of(z.get(0))), List.of(Complex.at(x, 0)))
          .get(0);
    }
    ScalarIntegrals integrals = new ScalarIntegrals(Real.of(1e4));
    Complex w = squaredMass(Input.MW, Input.GW);
    Real s = x.get(0).plus(4e4);
    Real t = x.get(1).times(-2e4);
    Real plus = x.get(2).times(1e4);
    Real minus = x.get(3).times(1e4);
    Real o = Real.ZERO;
    if (name.equals("triangle")) {
      Real[][] invariants = {{o, plus, minus}, {plus, o, s}, {minus, s, o}};
      return integrals.triangle(List.of(Complex.ZERO, w, w), invariants).finite();
    }
    Real[][] invariants = {{o, o, t, o}, {o, o, plus, s}, {t, plus, o, minus}, {o, s, minus, o}};
    Complex z = squaredMass(Input.MZ, Input.GZ);
    return integrals.box(List.of(Complex.ZERO, w, z, w), invariants).finite();
  }

  private static Complex squaredMass(Input mass, Input width) {
    double m = Parameters.PAPER.get(mass);
    return new Complex(Real.of(m * m), Real.of(-m * Parameters.PAPER.get(width)));
  }
}
