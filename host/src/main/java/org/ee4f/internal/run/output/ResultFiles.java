package org.ee4f.internal.run.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ee4f.internal.io.events.EventFormat;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.store.AtomicFile;
import org.ee4f.internal.run.store.Saver;

/** Writes the results of a run into its folder. Files of other names are never touched. */
public record ResultFiles(
    Path root, RunSettings settings, String backend, Consumer<String> messages) {

  private static final String RESULT = "result.json";
  private static final String REPORT = "report.html";
  private static final String YODA = "histograms.yoda";

  private static final String SCAN = "scan.csv";
  private static final String GRID = "grid.csv";
  private static final String VARIATIONS_PREFIX = "variations-";
  private static final String PROCESS_PREFIX = "process-";
  private static final String HISTOGRAM_PREFIX = "histogram-";
  private static final String ENERGY_PREFIX = "sqrts-";

  /**
   * Writes the last of a run's results so far, and for a scan the summary of all of them. A shard
   * gets only {@code result.json}. That is an energy's last file, so it shows that all are there.
   *
   * @param data holds the events, if there are any and they have not been moved yet
   */
  public void write(List<CrossSection> results, EventCounts events, Path data) {
    CrossSection result = results.get(results.size() - 1);
    Path folder = settings.isScan() ? rootOf(result).resolve(energyFolder(result)) : rootOf(result);
    try {
      Files.createDirectories(folder);
      if (!settings.isShard()) {
        writeDistributions(results, folder);
        EventFormat format = settings.events().map(EventRequest::format).orElse(EventFormat.LHE);
        moveEvents(data, folder.resolve(format.fileName()));
      }
      replace(folder.resolve(RESULT), ResultJson.of(settings, backend, result, events));
    } catch (IOException e) {
      throw Saver.failure(folder, e);
    }
  }

  private void writeDistributions(List<CrossSection> results, Path folder) throws IOException {
    CrossSection result = results.get(results.size() - 1);
    replace(folder.resolve(YODA), Yoda.of(result));
    List<Histogram> histograms = result.setup().analysis().histograms();
    for (int i = 0; i < histograms.size(); i++) {
      String name = histograms.get(i).name() + ".csv";
      replace(folder.resolve(HISTOGRAM_PREFIX + name), Csv.histogram(result, i));
      if (!result.variations().isEmpty()) {
        replace(folder.resolve(VARIATIONS_PREFIX + name), GridCsv.histogram(result, i));
      }
    }
    HtmlReport report = new HtmlReport(settings, backend);
    replace(folder.resolve(REPORT), report.ofEnergy(result));
    if (settings.isScan()) {
      List<CrossSection> curve =
          results.stream().filter(x -> x.setup().hasProcessOf(result.setup())).toList();
      replace(rootOf(result).resolve(SCAN), Csv.scan(curve));
      replace(rootOf(result).resolve(REPORT), report.ofScan(curve));
    }
    if (settings.hasProcesses()) {
      replace(root.resolve(REPORT), report.ofProcesses(results));
    }
    if (settings.setups().size() > 1 || !result.variations().isEmpty()) {
      replace(root.resolve(GRID), GridCsv.of(results));
    }
  }

  private Path rootOf(CrossSection result) {
    return settings.hasProcesses() ? root.resolve(processFolder(result.setup().process())) : root;
  }

  static String processFolder(RunProcess process) {
    return PROCESS_PREFIX + process.name().replace(' ', '_');
  }

  private void moveEvents(Path data, Path file) throws IOException {
    if (Files.exists(data)) {
      Files.move(data, file, StandardCopyOption.ATOMIC_MOVE);
    } else if (settings.events().isPresent() && !Files.exists(file)) {
      messages.accept("warning: " + file + " was written before, and is no longer there");
    }
  }

  /** Removes the results of an earlier run. */
  public void removeOld() {
    try {
      for (Path file : in(root)) {
        Files.delete(file);
        for (Path parent = file.getParent();
            parent != null && !parent.equals(root);
            parent = parent.getParent()) {
          deleteIfEmpty(parent);
        }
      }
    } catch (IOException e) {
      throw Saver.failure(root, e);
    }
  }

  static String energyFolder(CrossSection result) {
    return ENERGY_PREFIX + Numbers.plain(result.setup().energy());
  }

  static List<Path> in(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (name.matches(ENERGY_PREFIX + "[0-9.]+|" + PROCESS_PREFIX + "[a-z_~+-]+")) {
            files.addAll(in(entry));
          }
        } else if (List.of(RESULT, REPORT, YODA, SCAN, GRID, BudgetTable.FILE).contains(name)
            || Arrays.stream(EventFormat.values())
                .anyMatch(format -> format.fileName().equals(name))
            || name.matches("(" + HISTOGRAM_PREFIX + "|" + VARIATIONS_PREFIX + ")\\w+\\.csv")) {
          files.add(entry);
        }
      }
    }
    return files;
  }

  static void deleteIfEmpty(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      if (entries.iterator().hasNext()) {
        return;
      }
    }
    Files.delete(folder);
  }

  private static void replace(Path file, String text) throws IOException {
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
