package org.ee4f.internal.runtime.cpu;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Compiler;
import org.ee4f.internal.runtime.x86.InstructionSet;

/**
 * The system's C compiler for some CPUs. It is looked for only when something has to be compiled.
 *
 * @param flags choose the CPUs
 * @param target a text that differs wherever the output may not run, since nodes of a cluster share
 *     a cache
 */
public record Toolchain(List<String> flags, String target) {
  /** Kernels come with their products fused; any further fusing would break double-double. */
  private static final List<String> FLAGS =
      List.of("-O2", "-ffp-contract=off", "-fno-math-errno", "-fPIC", "-shared", "-w");

  /** Returns that for any CPU with an instruction set. */
  public static Toolchain of(InstructionSet set) {
    return new Toolchain(set.features().stream().map(x -> "-m" + x).toList(), set.key());
  }

  /** Returns that for this CPU, unless $EE4F_CFLAGS chooses another. */
  static Toolchain ofThisCpu() {
    String type = cpuType();
    List<String> features = List.of(type.split("\\s", -1));
    List<String> chosen = words("EE4F_CFLAGS");
    for (InstructionSet set : List.of(InstructionSet.AVX512, InstructionSet.AVX2)) {
      if (chosen.isEmpty() && features.containsAll(set.features())) {
        return of(set);
      }
    }
    boolean x86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
    return new Toolchain(
        chosen.isEmpty() ? List.of(x86 ? "-march=native" : "-mcpu=native") : chosen, chosen + type);
  }

  /** Returns the library that $CC, else cc, gcc or clang, makes of a source. */
  byte[] compile(String source) {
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
    command.addAll(flags);
    return new Compiler(command, List.of("-lm")).compile("kernels.c", source);
  }

  private static List<String> words(String variable) {
    String text = Optional.ofNullable(System.getenv(variable)).orElse("").strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
  }

  private static String cpuType() {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    Pattern telling = Pattern.compile("model name|flags|Features|CPU part|cpu\\s*:");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return system
          + lines
              .takeWhile(line -> !line.isBlank())
              .filter(line -> telling.matcher(line).lookingAt())
              .collect(Collectors.joining("\n"));
    } catch (IOException notLinux) {
      return system;
    }
  }
}
