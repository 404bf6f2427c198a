package org.ee4f.internal.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The machine that a benchmark ran on.
 *
 * @param vectorUnit the widest vector instruction set
 * @param processors the logical processors that this process may use
 */
public record Hardware(String cpu, String vectorUnit, int processors, String system, String java) {
  /** Describes this machine. Outside Linux the CPU is known by its architecture alone. */
  public static Hardware detect() {
    try {
      return of(Files.readAllLines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1));
    } catch (IOException notLinux) {
      return of(List.of());
    }
  }

  static Hardware of(List<String> cpuInfo) {
    List<String> flags =
        List.of(field(cpuInfo, "flags").or(() -> field(cpuInfo, "Features")).orElse("").split(" "));
    return new Hardware(
        field(cpuInfo, "model name").orElse(System.getProperty("os.arch")),
        Stream.of("avx512f", "avx2", "avx", "sse2", "sve", "asimd")
            .filter(flags::contains)
            .findFirst()
            .orElse("unknown"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        Runtime.version().toString());
  }

  private static Optional<String> field(List<String> cpuInfo, String name) {
    return cpuInfo.stream()
        .map(line -> line.split(":", 2))
        .filter(sides -> sides.length == 2 && sides[0].strip().equals(name))
        .map(sides -> sides[1].strip())
        .findFirst();
  }

  @Override
  public String toString() {
    return "%s (%s), %s processors, %s, Java %s"
        .formatted(cpu, vectorUnit, processors, system, java);
  }
}
