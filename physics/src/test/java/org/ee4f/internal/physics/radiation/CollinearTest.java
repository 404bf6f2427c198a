package org.ee4f.internal.physics.radiation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.DipoleEndpoint;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollinearTest {
  private static final double ALPHA = 1 / 137.036;
  private static final double MASS = 0.511e-3;
  private static final double LOGARITHM = 2 * Math.log(200 / MASS);

  /** The moments of the exact solution of the evolution equation are exp(b/2 ∫xⁿ⁻¹[P]₊). */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void theStructureFunctionSolvesTheEvolutionEquationUpToTheFourthOrder(int n) {
    StructureFunction function = new StructureFunction(false);
    Settings settings = Evaluation.ofStructureFunction(ALPHA, LOGARITHM);
    double b = ALPHA / Math.PI * (LOGARITHM - 1);
    double anomalous = 1.5 + 1.0 / (n * (n + 1));
    for (int k = 1; k <= n; k++) {
      anomalous -= 2.0 / k;
    }
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(120, 0, Math.PI);
    double[] losses =
        IntStream.range(0, 120)
            .mapToDouble(i -> Math.pow(Math.sin(rule.getPoint(i) / 2), 2))
            .toArray();
    double[] values =
        Evaluation.columns(
            settings,
            losses,
            120,
            number -> List.of(function.at(Table.inStretch(Real.ZERO, Real.of(120), number))))[0];
    double moment = Evaluation.of(settings, function.norm());
    for (int i = 0; i < losses.length; i++) {
      moment +=
          rule.getWeight(i)
              * Math.sin(rule.getPoint(i))
              / 2
              * values[i]
              * (Math.pow(1 - losses[i], n - 1) - 1);
    }
    assertEquals(Math.exp(b / 2 * anomalous), moment, Math.pow(b, 4) / 2);
  }

  @Test
  void theConvolutionKernelIsTheSumOfItsDipoles() {
    double x = 0.8;
    Process process = Evaluation.process("hadronic");
    Charges charges = new Charges(process);
    Settings settings = Evaluation.defined(values -> Charges.define(values, process));
    PhasePoint point = Evaluation.constant(Evaluation.typical(process, 200, x, 1));
    double splitting = (1 + x * x) / (1 - x);
    double sum = splitting * (LOGARITHM - 1) + 1 - x;
    for (int i = Process.BEAMS; i < process.size(); i++) {
      double finalEmitter = (2 * Math.log((2 - x) / (1 - x)) - 1.5) / (1 - x);
      double initialEmitter =
          splitting * (Math.log(Evaluation.of(point.twice(0, i)) / (x * MASS * MASS)) - 1)
              - 2 * Math.log(2 - x) / (1 - x)
              + (1 + x) * Math.log(1 - x)
              + (1 - x);
      sum -=
          Evaluation.of(settings, charges.of(0).times(charges.of(i)))
              * (finalEmitter + initialEmitter);
    }
    assertEquals(
        sum,
        Evaluation.of(
            settings,
            CollinearKernel.dipoles(charges, Real.ONE, Real.of(LOGARITHM))
                .at(0, Real.of(1 - x), point)),
        1e-11);
  }

  @Test
  void theLoopPlusTheEndpointDoesNotDependOnTheScale() {
    assertEquals(virtualPlusEndpoint(100), virtualPlusEndpoint(1.7), 1e-10);
  }

  private static double virtualPlusEndpoint(double scale) {
    Process process = Evaluation.process("semileptonic");
    Momenta points = Momenta.fourFermions(1);
    points.add(Evaluation.typical(process, 200, 1, 1));
    try (Evaluator evaluator =
        Evaluator.builder(FinalState.SEMILEPTONIC).scale(scale).threads(1).build()) {
      LoopResults loop = evaluator.loop(points);
      double endpoint =
          Evaluation.of(
              DipoleEndpoint.factor(
                  process,
                  DipoleEndpoint::charge,
                  Evaluation.constant(points.point(0))::twice,
                  Real.of(scale * scale)));
      return loop.virt(0) / loop.born(0) + Parameters.PAPER.alpha() / (2 * Math.PI) * endpoint;
    }
  }
}
