package org.ee4f.internal.runtime.device;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * Times each {@link BlockLayout} on a GPU, and keeps the fastest in the cache for that kind of GPU.
 */
public record LayoutTrials(Device<?, ?> device, Consumer<String> messages) {
  private static final String ENTRY = "block-shape.txt";

  /** The rate of one layout. */
  public record Trial(String device, BlockLayout layout, double pointsPerSecond, boolean isBest) {}

  /** Makes a layout that of a kind of device. */
  public static void remember(String kind, BlockLayout layout, Consumer<String> messages) {
    Cache.ofUser(messages).replace(ENTRY, kind, layout.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the best that was found for this kind of device, or else the usual one. */
  BlockLayout remembered() {
    Optional<String> text =
        Cache.ofUser(messages)
            .find(ENTRY, device.kind())
            .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    return BlockLayout.ALL.stream()
        .filter(layout -> text.equals(Optional.of(layout.toString())))
        .findFirst()
        .orElse(BlockLayout.USUAL);
  }

  /** Runs the points with each layout for at least some seconds. */
  List<Trial> run(Schedule schedule, List<DD> shared, double[][] points, double seconds) {
    Map<BlockLayout, Double> rates = new LinkedHashMap<>();
    for (BlockLayout layout : device.layouts()) {
      try (Device.Resident resident =
              Crowding.makingRoom(() -> device.load(schedule, Precision.DOUBLE, shared, layout));
          Executable executable = new DeviceExecutable(schedule, List.of(resident), messages)) {
        double[][] results = new double[schedule.outputs().length][points[0].length];
        rate(executable, points, results, 0);
        rates.put(layout, rate(executable, points, results, seconds));
      }
    }
    if (rates.isEmpty()) {
      return List.of();
    }
    BlockLayout best = Collections.max(rates.entrySet(), Map.Entry.comparingByValue()).getKey();
    remember(device.kind(), best, messages);
    return rates.entrySet().stream()
        .map(x -> new Trial(device.kind(), x.getKey(), x.getValue(), x.getKey().equals(best)))
        .toList();
  }

  private static double rate(
      Executable executable, double[][] points, double[][] results, double seconds) {
    long start = System.nanoTime();
    long done = 0;
    do {
      executable.run(points, results, 0, points[0].length);
      done += points[0].length;
    } while ((double) (System.nanoTime() - start) < seconds * 1e9);
    return 1e9 * (double) done / (double) (System.nanoTime() - start);
  }
}
