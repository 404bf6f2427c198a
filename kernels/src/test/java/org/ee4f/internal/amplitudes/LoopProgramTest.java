package org.ee4f.internal.amplitudes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.WidthScheme;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoopProgramTest {
  private static final double[] POINT = {
    115, 0, 0, 115, 115, 0, 0, -115, 70, 20, 30, 60, 45, -5, 40, -20, 70, -30, -60, -20, 27, 15,
    -10, -20
  };

  private static double[][] loop(String state, double ultraviolet) {
    Program program =
        new LoopProgram(Process.of(FourFermions.parse(state).codes()), Method.USUAL, ultraviolet)
            .link(lines -> PrimitiveProgram.build(lines, Method.USUAL, ultraviolet));
    double[][] outputs = new double[program.main().outputs().length][1];
    try (Executable run =
        JvmBackend.PORTABLE.load(
            program,
            Precision.DOUBLE,
            Model.settings(Parameters.PAPER, WidthScheme.COMPLEX_MASS, 100))) {
      run.run(
          Arrays.stream(POINT).mapToObj(x -> new double[] {x}).toArray(double[][]::new),
          outputs,
          0,
          1);
    }
    return outputs;
  }

  /**
   * The default has two pairings, each with photons between beams and outgoing charges. Each state
   * takes up to a minute, so others are tried on request.
   */
  static Stream<String> states() {
    return Stream.of(System.getProperty("ee4f.states", "mu- mu+ mu- mu+").split(","));
  }

  /** The accuracy holds the distance of the infrared poles from their formula. */
  @ParameterizedTest
  @MethodSource("states")
  void ultravioletPolesCancelAndInfraredOnesHaveTheirFormula(String state) {
    double[][] plain = loop(state, 0);
    double born = Output.BORN_LEFT.in(plain)[0];
    assertEquals(
        Output.VIRT_LEFT.in(plain)[0], Output.VIRT_LEFT.in(loop(state, 10))[0], 1e-9 * born);
    assertEquals(0, Output.ACCURACY.in(plain)[0], 1e-8);
  }
}
