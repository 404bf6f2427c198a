package org.ee4f.internal.runtime.cpu;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Compiler;

/** The system's C compiler, and what its output depends on. */
final class Toolchain {
  /** Kernels come with their products fused; any further fusing would break double-double. */
  private static final List<String> FLAGS =
      List.of("-O2", "-ffp-contract=off", "-fno-math-errno", "-fPIC", "-shared", "-w");

  private Toolchain() {}

  /** Returns $CC, else cc, gcc or clang. $EE4F_CFLAGS replaces the choice of this very CPU. */
  static Compiler compiler() {
    List<String> chosen = words("CC");
    List<String> programs = chosen.isEmpty() ? List.of("cc", "gcc", "clang") : chosen.subList(0, 1);
    Path program =
        programs.stream()
            .map(Compiler::find)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "the cpu back end needs a C compiler and found no "
                            + String.join(" or ", programs)
                            + ": install gcc or clang, or name one in CC"));
    List<String> command = new ArrayList<>(List.of(program.toString()));
    chosen.stream().skip(1).forEach(command::add);
    command.addAll(FLAGS);
    List<String> target = words("EE4F_CFLAGS");
    boolean x86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
    command.addAll(target.isEmpty() ? List.of(x86 ? "-march=native" : "-mcpu=native") : target);
    return new Compiler(command, List.of("-lm"));
  }

  private static List<String> words(String variable) {
    String text = Optional.ofNullable(System.getenv(variable)).orElse("").strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
  }

  /** Returns a text that differs between CPU types, since nodes of a cluster share a cache. */
  static String cpuType() {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return system
          + lines
              .takeWhile(line -> !line.isBlank())
              .filter(line -> line.matches("(model name|flags|Features|CPU part|cpu\\s*:).*"))
              .collect(Collectors.joining("\n"));
    } catch (IOException notLinux) {
      return system;
    }
  }
}
