package org.ee4f.internal.amplitudes.engine;

import static org.ee4f.internal.amplitudes.Output.ACCURACY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Points;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Where the engine runs what, and that no result depends on it. */
class EngineTest {
  private static final Process PROCESS = Process.of(FourFermions.of(FinalState.SEMILEPTONIC));
  private static final Settings VALUES =
      Model.settings(Parameters.PAPER, WidthScheme.COMPLEX_MASS, 100);
  private static final Loader CPU = new Loader(new CountingBackend("cpu"));
  private static final Engine ON_CPU = engine(CPU);

  private static final double[] PLANAR = {
    100, 0, 0, 100, 100, 0, 0, -100, 50, 40, 0, 30, 50, -14, 0, 48, 50, -40, 0, -30, 50, 14, 0, -48
  };

  private final Random random = new Random(11);

  @AfterAll
  static void close() {
    CPU.close();
  }

  private static Engine engine(Loader loader) {
    return new Engine(loader, PROCESS, Method.USUAL, VALUES, message -> {});
  }

  private static Loader loader(Backend device, Backend host) {
    return new Loader(device, Optional.of(() -> host));
  }

  private static Executable executable(Loader loader, Amplitude amplitude) {
    return loader.executable(ON_CPU.task(amplitude), Precision.DOUBLE);
  }

  private double[][] generic(int points) {
    return columns(Stream.generate(() -> Points.random(200, random)).limit(points).toList());
  }

  /** Returns one planar event at different energies. */
  private static List<double[]> planar(int points) {
    return IntStream.range(0, points)
        .mapToObj(i -> Arrays.stream(PLANAR).map(x -> x * (1 + i / 64.0)).toArray())
        .toList();
  }

  private static double[][] columns(List<double[]> points) {
    return IntStream.range(0, PLANAR.length)
        .mapToObj(number -> points.stream().mapToDouble(point -> point[number]).toArray())
        .toArray(double[][]::new);
  }

  private static double[] row(double[][] columns, int point) {
    return Arrays.stream(columns).mapToDouble(column -> column[point]).toArray();
  }

  @Test
  void executableAndRescueTogetherAreTheLoop() {
    List<double[]> points =
        List.of(Points.random(200, random), PLANAR, Points.random(2000, random));
    for (Virtual virtual : Virtual.values()) {
      Amplitude task = Amplitude.of(virtual);
      assertEquals(24, task.program(PROCESS, Method.USUAL, message -> {}).main().inputs());
      double[][] plain = new double[Output.values().length][points.size()];
      executable(CPU, task).run(columns(points), plain, 0, points.size());
      double[][] redone = ON_CPU.rescue(task, columns(points));
      Engine.Loops loops = ON_CPU.loop(columns(points), points.size(), virtual);
      assertFalse(loops.rescued()[0]);
      assertTrue(loops.rescued()[1] || virtual != Virtual.FULL);
      for (int i = 0; i < points.size(); i++) {
        boolean stands = ACCURACY.in(plain)[i] <= Rescue.ABOVE;
        assertArrayEquals(row(stands ? plain : redone, i), row(loops.columns(), i));
      }
    }
  }

  @Test
  void treesHaveNoRescue() {
    assertThrows(IllegalArgumentException.class, () -> ON_CPU.rescue(Amplitude.BORN, generic(1)));
  }

  @Test
  void deviceLoadsNoRescueForSmallSets() {
    double[][] momenta = columns(planar(2));
    CountingBackend device = new CountingBackend("cuda");
    try (Loader loader = loader(device, new CountingBackend("cpu"))) {
      assertArrayEquals(
          ON_CPU.loop(momenta, 2, Virtual.FULL).columns(),
          engine(loader).loop(momenta, 2, Virtual.FULL).columns());
      assertEquals(List.of(Precision.DOUBLE), device.loads);
    }
    assertTrue(Backends.DEVICE_NAMES.containsAll(List.of("cuda", "cuda-blas", "opencl")));
  }

  @Test
  void setsGoToTheDeviceOnlyAboveTheLimitOfCpu() {
    assertDividedAt(Loader.MOST_FOR_CPU, new CountingBackend("cpu"));
  }

  @Test
  void setsGoToTheDeviceOnlyAboveTheLimitOfJvm() {
    assertDividedAt(Loader.MOST_FOR_JVM, new CountingBackend("jvm"));
  }

  private void assertDividedAt(int limit, CountingBackend host) {
    CountingBackend device = new CountingBackend("cuda");
    try (Loader loader = loader(device, host)) {
      Engine engine = engine(loader);
      for (int points : new int[] {0, limit, limit + 1, 1}) {
        double[][] momenta = generic(points);
        assertArrayEquals(
            ON_CPU.rescue(Amplitude.LOOP, momenta), engine.rescue(Amplitude.LOOP, momenta));
      }
    }
    assertEquals(List.of(limit, 1), host.wideRuns);
    assertEquals(List.of(limit + 1), device.wideRuns);
    assertTrue(host.closed && device.closed);
  }

  @Test
  void confinedEngineRescuesOnePointOnItsDevice() {
    CountingBackend device = new CountingBackend("cuda");
    try (Loader loader = new Loader(device)) {
      engine(loader).rescue(Amplitude.LOOP, generic(1));
    }
    assertEquals(List.of(1), device.wideRuns);
  }

  @Test
  void planarPointsShareTheirRunsAndKeepTheirBits() {
    List<double[]> points = planar(20);
    CountingBackend backend = new CountingBackend("cpu");
    try (Loader loader = new Loader(backend)) {
      double[][] together = engine(loader).rescue(Amplitude.LOOP, columns(points));
      assertEquals(List.of(20, 20 * Stencil.SIZE), backend.wideRuns.subList(0, 2));
      assertTrue(backend.wideRuns.size() <= 1 + Stencil.STEPS.size());
      for (int i = 0; i < points.size(); i++) {
        double[][] alone = ON_CPU.rescue(Amplitude.LOOP, columns(points.subList(i, i + 1)));
        assertArrayEquals(row(alone, 0), row(together, i));
        assertTrue(ACCURACY.in(together)[i] <= Rescue.FAILED_ABOVE);
      }
    }
  }

  @Test
  void closedEngineOpensNothing() {
    CountingBackend host = new CountingBackend("cpu");
    Loader loader = loader(new CountingBackend("cuda"), host);
    Engine engine = engine(loader);
    executable(loader, Amplitude.BORN);
    loader.close();
    assertThrows(IllegalStateException.class, () -> executable(loader, Amplitude.BORN));
    assertThrows(IllegalStateException.class, () -> engine.rescue(Amplitude.LOOP, generic(1)));
    assertEquals(List.of(), host.loads);
  }

  /** The limit on time only ends a deadlock. */
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void loadedProgramIsUsedWhileAnotherLoads() {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    Backend slow =
        new CountingBackend("cpu") {
          @Override
          public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
            if (!loads.isEmpty()) {
              begun.complete(true);
              mayEnd.join();
            }
            return super.load(schedule, precision, shared);
          }
        };
    try (Loader loader = new Loader(slow)) {
      Executable born = executable(loader, Amplitude.BORN);
      CompletableFuture<Executable> loop =
          CompletableFuture.supplyAsync(() -> executable(loader, Amplitude.LOOP));
      CompletableFuture.anyOf(begun, loop).join();
      assertSame(born, executable(loader, Amplitude.BORN));
      assertFalse(loop.isDone());
      mayEnd.complete(true);
      assertSame(loop.join(), executable(loader, Amplitude.LOOP));
    }
  }
}
