package org.ee4f.internal.amplitudes.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Points;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the double-pole approximation leaves open must vanish with the width. */
class DpaChoicesTest {
  private static double correction(DpaChoice choice, double width) {
    double[] point = Points.withMasses(200, 80.425 + width, 80.425 - 0.6 * width, new Random(6));
    double[][] columns =
        Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    Settings values =
        Model.settings(
            Parameters.PAPER.with(Map.of(Input.GW, width, Input.GZ, width)),
            WidthScheme.FIXED_WIDTH,
            100,
            choice);
    try (Loader loader = new Loader(JvmBackend.PORTABLE)) {
      Engine engine =
          new Engine(
              loader,
              Process.of(FourFermions.of(FinalState.SEMILEPTONIC)),
              Method.USUAL,
              values,
              message -> {});
      double[][] results = engine.run(Amplitude.DOUBLE_POLE, Precision.DOUBLE, columns, 1);
      return Output.VIRT_LEFT.in(results)[0] / Output.BORN_LEFT.in(results)[0];
    }
  }

  @ParameterizedTest
  @EnumSource(names = "USUAL", mode = EnumSource.Mode.EXCLUDE)
  void aChoiceIsOfFirstOrderInTheWidth(DpaChoice choice) {
    double wide = correction(choice, 0.1) - correction(DpaChoice.USUAL, 0.1);
    double narrow = correction(choice, 0.01) - correction(DpaChoice.USUAL, 0.01);
    assertTrue(Math.abs(wide) > 1e-6, () -> "only " + wide);
    // Soft photons bring a factor ln(Γ/M), which grows by up to a third here.
    assertEquals(0.115, narrow / wide, 0.025);
  }
}
