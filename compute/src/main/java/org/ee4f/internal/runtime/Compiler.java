package org.ee4f.internal.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed compiler, called as {@code command… -o OUTPUT SOURCE libraries…}. */
public record Compiler(List<String> command, List<String> libraries) {
  /** Returns the program of that name on the PATH, or at that path. */
  public static Optional<Path> find(String program) {
    String folders = Optional.ofNullable(System.getenv("PATH")).orElse("");
    Stream<Path> candidates =
        program.contains(File.separator)
            ? Stream.of(Path.of(program))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(folders)
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, program));
    return candidates
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst();
  }

  /**
   * Returns what the compiler makes of a source text.
   *
   * @throws IllegalStateException with the compiler's first complaints, if it fails
   */
  public byte[] compile(String fileName, String source) {
    try {
      Path folder = Files.createTempDirectory("ee4f-");
      Path input = folder.resolve(fileName);
      Path output = folder.resolve("compiled");
      try {
        Files.writeString(input, source);
        run(input, output);
        return Files.readAllBytes(output);
      } finally {
        Files.deleteIfExists(input);
        Files.deleteIfExists(output);
        Files.deleteIfExists(folder);
      }
    } catch (IOException failure) {
      throw new IllegalStateException(command.get(0) + " could not be run: " + failure, failure);
    }
  }

  private void run(Path input, Path output) throws IOException {
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of("-o", output.toString(), input.toString()));
    words.addAll(libraries);
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new CompilationException(command.get(0), log);
    }
  }
}
