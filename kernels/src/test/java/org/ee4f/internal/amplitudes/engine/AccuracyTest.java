package org.ee4f.internal.amplitudes.engine;

import static org.ee4f.internal.amplitudes.Output.ACCURACY;
import static org.ee4f.internal.amplitudes.Output.BORN_LEFT;
import static org.ee4f.internal.amplitudes.Output.BORN_RIGHT;
import static org.ee4f.internal.amplitudes.Output.VIRT_LEFT;
import static org.ee4f.internal.amplitudes.Output.VIRT_RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Points;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The error estimate against errors that are known. */
class AccuracyTest {
  private static final Loader LOADER = new Loader(new CountingBackend("cpu"));
  private static final Engine ENGINE =
      new Engine(
          LOADER,
          Process.of(FourFermions.of(FinalState.SEMILEPTONIC)),
          Method.USUAL,
          Model.settings(Parameters.PAPER, WidthScheme.COMPLEX_MASS, 100),
          message -> {});

  @AfterAll
  static void close() {
    LOADER.close();
  }

  private static double[][] columns(List<double[]> points) {
    return IntStream.range(0, 24)
        .mapToObj(number -> points.stream().mapToDouble(point -> point[number]).toArray())
        .toArray(double[][]::new);
  }

  private static double ratio(double[][] results, int point) {
    return (VIRT_LEFT.in(results)[point] + VIRT_RIGHT.in(results)[point])
        / (BORN_LEFT.in(results)[point] + BORN_RIGHT.in(results)[point]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {165, 500, 2000})
  void boundsTheDistanceFromDoubleDoubleAndRescuesFew(double energy) {
    Random random = new Random(8);
    int count = 400;
    double[][] momenta =
        columns(
            Stream.generate(
                    () ->
                        Points.withMasses(
                            energy,
                            80 - 4 * random.nextDouble(),
                            79 + 4 * random.nextDouble(),
                            random))
                .limit(count)
                .toList());
    double[][] plain = ENGINE.run(Amplitude.LOOP, Precision.DOUBLE, momenta, count);
    double[][] exact = ENGINE.run(Amplitude.LOOP, Precision.DOUBLE_DOUBLE, momenta, count);
    for (int i = 0; i < count; i++) {
      assertEquals(ratio(exact, i), ratio(plain, i), 2 * ACCURACY.in(plain)[i]);
    }
    assertTrue(Rescue.due(plain).length < count / 20);
  }

  /**
   * A planar event is interpolated along a fixed direction, so turning it gives other neighbours.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-5})
  void aPlanarEventWithAQuarkAtTheBeamIsGood(double angle) {
    double[][] results =
        ENGINE
            .loop(
                columns(List.of(planar(angle, 0), planar(angle, 1), planar(angle, 2.5))),
                3,
                Virtual.FULL)
            .columns();
    for (int i = 0; i < 3; i++) {
      assertTrue(ACCURACY.in(results)[i] <= Rescue.ABOVE);
      assertEquals(
          ratio(results, 0),
          ratio(results, i),
          2 * (ACCURACY.in(results)[0] + ACCURACY.in(results)[i]));
    }
  }

  /** Two pairs back to back in the plane of an azimuth, with the quark at an angle to the beam. */
  private static double[] planar(double angle, double azimuth) {
    double[] polar = {angle, 1.9, angle + Math.PI, 1.9 + Math.PI};
    double[] energies = {44, 56, 44, 56};
    double[] point = Arrays.copyOf(new double[] {100, 0, 0, 100, 100, 0, 0, -100}, 24);
    for (int i = 0; i < 4; i++) {
      double transverse = energies[i] * Math.sin(polar[i]);
      double[] momentum = {
        energies[i],
        transverse * Math.cos(azimuth),
        transverse * Math.sin(azimuth),
        energies[i] * Math.cos(polar[i])
      };
      System.arraycopy(momentum, 0, point, 8 + 4 * i, 4);
    }
    return point;
  }
}
