package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.runtime.Build;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ee4f cache}. */
@Command(
    name = "cache",
    description = "List the packs, or remove those that this build cannot use.",
    footer = "%nThe folders of EE4F_PACKS are listed too, and never changed.")
final class CacheCommand implements Callable<Integer> {
  /** What is done. */
  enum Action {
    LIST,
    PRUNE,
    CLEAR
  }

  /** Packs and their libraries. Other entries, such as those of devices, suit any build. */
  private static final Pattern OF_PACKS = Pattern.compile(".*-(pack|avx2|avx512|kernels\\.so)");

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "ACTION",
      description = "list (default); prune what is damaged, foreign or part of no pack; clear all")
  private Action action = Action.LIST;

  CacheCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Cache cache = Cache.ofUser(terminal::say);
    Set<String> used = new HashSet<>();
    StringBuilder table = new StringBuilder("pack\tstate\tlibraries\tkB\tfile\n");
    for (Path folder : cache.searched()) {
      for (Path file : Cache.entriesIn(folder)) {
        if (file.toString().endsWith("-" + PackSource.ENTRY)) {
          table.append(row(cache, file, used));
        }
      }
    }
    if (action == Action.LIST) {
      terminal.print(table);
    } else {
      remove(cache.folder(), file -> action == Action.CLEAR || isWaste(file, used));
    }
    return ExitStatus.DONE;
  }

  /** Notes the files of a pack that can be used. */
  private static String row(Cache cache, Path file, Set<String> used) throws IOException {
    Optional<PackSource.Label> label = Cache.read(file).map(PackSource.Label::of);
    List<String> build =
        Build.of(Program.class, Amplitude.class, Calculation.class, Validation.class);
    boolean isOwn = label.filter(x -> build.containsAll(x.build())).isPresent();
    Set<String> libraries = new TreeSet<>();
    if (isOwn) {
      used.add(file.getFileName().toString());
      for (String schedule : label.get().schedules()) {
        for (Precision precision : Precision.values()) {
          CpuBackend.libraryFiles(schedule, precision)
              .forEach(
                  (kind, name) -> {
                    used.add(name);
                    cache.searched().stream()
                        .filter(x -> Files.exists(x.resolve(name)))
                        .forEach(x -> libraries.add(kind));
                  });
        }
      }
    }
    String state = isOwn ? "ready" : label.isPresent() ? "foreign" : "damaged";
    return String.join(
            "\t",
            label.map(PackSource.Label::title).orElse("?"),
            state,
            libraries.isEmpty() ? "-" : String.join(",", libraries),
            Long.toString((Files.size(file) + 999) / 1000),
            file.toString())
        + "\n";
  }

  /** A file that is still being written is left alone. */
  private static boolean isWaste(Path file, Set<String> used) {
    String name = file.getFileName().toString();
    if (name.endsWith(".partial")) {
      return file.toFile().lastModified()
          < System.currentTimeMillis() - Duration.ofHours(1).toMillis();
    }
    return (OF_PACKS.matcher(name).matches() && !used.contains(name)) || Cache.read(file).isEmpty();
  }

  private void remove(Path folder, Predicate<Path> isDue) throws IOException {
    long bytes = 0;
    List<Path> due =
        Cache.entriesIn(folder).stream().filter(Files::isRegularFile).filter(isDue).toList();
    for (Path file : due) {
      bytes += file.toFile().length();
      Files.deleteIfExists(file);
    }
    terminal.say(
        String.format(
            Locale.ROOT,
            "removed %d files of %.1f MB from %s",
            due.size(),
            (double) bytes / 1e6,
            folder));
  }
}
