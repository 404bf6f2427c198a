package org.ee4f.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ee4f.Evaluator;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;

/** Times kernels at rising batch sizes, through the public API and with all its overheads. */
public final class Sweep {
  private static final List<Integer> DEFAULT_SIZES = List.of(1, 16, 256, 4096, 65_536);
  private static final int MAX_BATCH = 1 << 20;
  private static final double MAX_SECONDS = 3600;

  /**
   * A default size is left out if one call would take this many times the time for a measurement.
   */
  private static final double PATIENCE = 10;

  private final Workload workload;
  private final List<BenchKernel> kernels;
  private final List<Integer> batchSizes;
  private final double seconds;
  private final double longestCall;
  private final Consumer<String> progress;

  /**
   * Plans the measurements.
   *
   * @param kernels none stands for all that the workload has points for
   * @param batchSizes none stands for those default sizes that are quick enough
   * @param seconds the least time for one measurement
   */
  public Sweep(
      Workload workload,
      List<BenchKernel> kernels,
      List<Integer> batchSizes,
      double seconds,
      Consumer<String> progress) {
    for (BenchKernel kernel : kernels) {
      if (!workload.suits(kernel)) {
        throw new IllegalArgumentException(
            "none of the " + workload.description() + " suits the " + kernel + " kernel");
      }
    }
    if (batchSizes.stream().anyMatch(size -> size < 1 || size > MAX_BATCH)) {
      throw new IllegalArgumentException("a batch size must be between 1 and " + MAX_BATCH);
    }
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new IllegalArgumentException("seconds must be above 0 and at most " + MAX_SECONDS);
    }
    this.workload = workload;
    this.kernels =
        Arrays.stream(BenchKernel.values())
            .filter(kernel -> kernels.isEmpty() ? workload.suits(kernel) : kernels.contains(kernel))
            .toList();
    this.batchSizes =
        batchSizes.isEmpty() ? DEFAULT_SIZES : batchSizes.stream().distinct().sorted().toList();
    this.longestCall = batchSizes.isEmpty() ? PATIENCE * seconds : Double.POSITIVE_INFINITY;
    this.seconds = seconds;
    this.progress = progress;
  }

  public boolean hasLoop() {
    return kernels.contains(BenchKernel.LOOP);
  }

  /** Measures every kernel on the evaluator's back end. */
  public List<Measurement> measure(Evaluator evaluator) {
    List<Measurement> measurements = new ArrayList<>();
    for (BenchKernel kernel : kernels) {
      String name = kernel + " on " + evaluator.backend();
      progress.accept("timing " + name);
      double rate = Double.POSITIVE_INFINITY;
      for (int size : batchSizes) {
        if (size / rate > longestCall) {
          progress.accept(
              String.format(
                  Locale.ROOT,
                  "%s: leaving out batches of %d and more, as one would take %.1f s; see --batch",
                  name,
                  size,
                  size / rate));
          break;
        }
        List<Momenta> batches = workload.batches(kernel, size);
        if (size == batchSizes.get(0)) {
          // The first call loads the kernel; the next ones let the JIT compiler settle.
          time(evaluator, kernel, batches, 0);
          time(evaluator, kernel, batches, seconds);
        } else if (size / rate < seconds / 2) {
          time(evaluator, kernel, batches, seconds / 4);
        }
        Measurement measurement = time(evaluator, kernel, batches, seconds);
        measurements.add(measurement);
        rate = measurement.pointsPerSecond();
      }
    }
    return measurements;
  }

  private static Measurement time(
      Evaluator evaluator, BenchKernel kernel, List<Momenta> batches, double seconds) {
    long points = 0;
    long rescued = 0;
    long failed = 0;
    int next = 0;
    double cpuStart = cpuSeconds();
    long start = System.nanoTime();
    double elapsed;
    do {
      Momenta batch = batches.get(next);
      next = (next + 1) % batches.size();
      if (kernel == BenchKernel.LOOP) {
        LoopResults results = evaluator.loop(batch);
        points += results.size();
        rescued += results.rescuedCount();
        failed += results.failedCount();
      } else {
        points += evaluator.tree(batch).size();
      }
      elapsed = (System.nanoTime() - start) * 1e-9;
    } while (elapsed < seconds);
    double cpu = cpuSeconds() - cpuStart;
    return new Measurement(
        kernel, evaluator.backend(), batches.get(0).size(), points, elapsed, cpu, rescued, failed);
  }

  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() * 1e-9;
  }
}
