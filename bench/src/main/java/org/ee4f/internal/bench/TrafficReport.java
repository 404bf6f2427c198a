package org.ee4f.internal.bench;

import java.util.List;
import org.ee4f.internal.io.text.TextTable;
import org.ee4f.internal.runtime.device.BlockLayout;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Traffic;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.Cost;

/** What the {@link Traffic} model gives for the loop, with each {@link BlockLayout}. */
public final class TrafficReport {

  /**
   * The figures of a data sheet. One block runs on each multiprocessor. The cache has two halves,
   * which may both hold a line, so only one is counted.
   */
  private record Gpu(
      String name,
      int multiprocessors,
      int cacheMebibytes,
      double bytesPerSecond,
      double flopsPerSecond) {
    long cacheOfABlock() {
      return ((long) cacheMebibytes << 20) / 2 / multiprocessors;
    }
  }

  private static final List<Gpu> GPUS =
      List.of(
          new Gpu("A100", 108, 40, 2.04e12, 9.7e12), new Gpu("H100", 132, 50, 3.35e12, 33.5e12));

  private static final String HEAD =
      """
      # A model for one point, without spills. Nothing here is measured.
      gpu   block                      workspace/kB  accessed/MB  moved/MB  busy  projected points/s
      """;

  private TrafficReport() {}

  /** Returns the table. A rate is the lesser of what the memory and the busy threads allow. */
  public static String table(Schedule schedule) {
    // As if no flop were half of a fused operation.
    double slots = 2.0 * Cost.of(schedule, Precision.DOUBLE).flops();
    TextTable table = new TextTable("%-5s %-25s %13d %12.2f %9.2f %5.2f %19d\n", HEAD);
    for (Gpu gpu : GPUS) {
      for (BlockLayout layout : BlockLayout.ALL) {
        BlockShape shape =
            BlockShape.forGpu(
                schedule, Precision.DOUBLE, layout, BlockShape.USUAL_WARP, BlockShape.MAX_THREADS);
        Traffic traffic = Traffic.of(schedule, Precision.DOUBLE, shape, gpu.cacheOfABlock());
        double rate =
            Math.min(
                gpu.bytesPerSecond / (double) traffic.moved(),
                gpu.flopsPerSecond * traffic.busy() / slots);
        table.add(
            gpu.name,
            layout,
            traffic.workspace() / 1000,
            1e-6 * (double) traffic.accessed(),
            1e-6 * (double) traffic.moved(),
            traffic.busy(),
            Math.round(rate / 1e4) * 10_000);
      }
    }
    return table.toString();
  }
}
