package org.ee4f.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ee4f.internal.runtime.Compiler;
import org.ee4f.internal.runtime.cuda.NvrtcArchive;
import org.jspecify.annotations.Nullable;

/** A way to get the jar that holds NVRTC. */
interface JarSource {
  /** Returns the jar, which it may put into a scratch folder. */
  Path fetch(NvrtcArchive archive, Path scratch) throws IOException;

  /**
   * Reads the value of {@code --from}.
   *
   * @throws IllegalArgumentException if that is no file and no URL
   * @throws IllegalStateException if it is absent, and so is Maven
   */
  static JarSource of(@Nullable String from) {
    if (from == null) {
      return new Maven(
          Compiler.find("mvn")
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "no mvn is on the PATH: give --from the URL of a Maven repository, or"
                              + " a copy of "
                              + NvrtcArchive.CUDA_12.fileName())));
    }
    if (from.matches("(https?|file):.*")) {
      return new Repository(URI.create(from.endsWith("/") ? from : from + "/"));
    }
    if (!Files.isRegularFile(Path.of(from))) {
      throw new IllegalArgumentException("--from names no file and no URL: " + from);
    }
    return (archive, scratch) -> Path.of(from);
  }

  /** The user's Maven, which knows the site's mirrors and proxies. */
  record Maven(Path program) implements JarSource {
    @Override
    public Path fetch(NvrtcArchive archive, Path scratch) throws IOException {
      Process maven =
          new ProcessBuilder(
                  program.toAbsolutePath().toString(),
                  "--batch-mode",
                  "--quiet",
                  "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                  "-Dartifact=" + archive.coordinates(),
                  "-DoutputDirectory=.")
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .start();
      maven.getOutputStream().close();
      String log = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (maven.onExit().join().exitValue() != 0) {
        String complaint =
            log.lines().filter(line -> line.contains("ERROR")).findFirst().orElse(log.strip());
        throw new IllegalStateException(
            "Maven could not fetch NVRTC: run this on a node with a network, or give --from ("
                + complaint
                + ")");
      }
      return scratch.resolve(archive.fileName());
    }
  }

  /** A Maven repository, by its root. */
  record Repository(URI root) implements JarSource {
    private static final int PATIENCE_MILLISECONDS = 60_000;

    @Override
    public Path fetch(NvrtcArchive archive, Path scratch) {
      URI address = root.resolve(archive.path());
      Path jar = scratch.resolve(archive.fileName());
      try {
        URLConnection connection = address.toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MILLISECONDS);
        connection.setReadTimeout(PATIENCE_MILLISECONDS);
        try (InputStream content = connection.getInputStream()) {
          Files.copy(content, jar);
        }
      } catch (IOException failure) {
        throw new IllegalStateException(address + " cannot be fetched: " + failure, failure);
      }
      return jar;
    }
  }
}
