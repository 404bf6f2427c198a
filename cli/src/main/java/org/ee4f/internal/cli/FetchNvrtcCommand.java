package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ee4f.internal.runtime.cuda.NvrtcArchive;
import org.ee4f.internal.runtime.device.Folders;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ee4f fetch-nvrtc}. */
@Command(
    name = "fetch-nvrtc",
    description = "Fetch NVIDIA's run-time compiler, for GPU nodes that have only a driver.",
    footer = "%nThis downloads 362 MB and keeps 113 MB. NVRTC is under NVIDIA's licence for CUDA.")
final class FetchNvrtcCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--from",
      paramLabel = "URL|JAR",
      description = "a Maven repository, or the jar itself (default: ask mvn)")
  private @Nullable String from;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "a folder to name in CUDA_HOME later (default: in the cache, which needs none)")
  private @Nullable Path out;

  FetchNvrtcCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    NvrtcArchive archive = NvrtcArchive.CUDA_12;
    Path home = (out == null ? NvrtcArchive.usualHome() : out).toAbsolutePath();
    if (!archive.isInstalledIn(home)) {
      JarSource source = JarSource.of(from);
      // Not among the temporary files, which may count as the job's memory.
      Path parent = Files.createDirectories(home.resolveSibling(""));
      Path scratch = Files.createTempDirectory(Files.isDirectory(home) ? home : parent, "nvrtc-");
      try {
        terminal.say("fetching " + archive.coordinates());
        archive.install(source.fetch(archive, scratch), home);
      } finally {
        Folders.remove(scratch);
      }
    }
    terminal.say("NVRTC is in " + home + (out == null ? "" : "; set CUDA_HOME to that folder"));
    return ExitStatus.DONE;
  }
}
