package org.ee4f.internal.run.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.store.Checkpoint;
import org.ee4f.internal.run.store.Manifest;
import org.ee4f.internal.run.store.Pieces;
import org.ee4f.internal.run.store.Store;

/** The folders of all shards of one run, each once and finished. */
public final class Shards {
  private static final int MOST_NAMED = 20;

  private final List<Path> folders;
  private final Manifest whole;

  private Shards(List<Path> folders, Manifest whole) {
    this.folders = folders;
    this.whole = whole;
  }

  /**
   * Checks some folders, which may be in any order.
   *
   * @throws IllegalArgumentException naming a shard that is missing, repeated, unfinished or from
   *     another run
   */
  public static Shards of(List<Path> folders) {
    Path firstFolder = folders.get(0);
    Manifest first = manifest(firstFolder);
    SortedMap<Integer, Path> byIndex = new TreeMap<>();
    for (Path folder : folders) {
      Manifest manifest = manifest(folder);
      Job.refuse(
          folder + " is not from the same run as " + firstFolder,
          manifest.shard().count() == first.shard().count()
              ? first.whole().differencesOf(manifest.whole())
              : first.differencesOf(manifest));
      Path twin = byIndex.put(manifest.shard().index(), folder);
      if (twin != null) {
        throw new IllegalArgumentException(
            "shard " + manifest.shard() + " is given twice: " + twin + " and " + folder);
      }
    }
    int count = first.shard().count();
    List<String> missing =
        IntStream.range(0, count)
            .filter(index -> !byIndex.containsKey(index))
            .mapToObj(index -> index + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "missing shards: "
              + String.join(", ", missing.subList(0, Math.min(missing.size(), MOST_NAMED)))
              + (missing.size() > MOST_NAMED ? " and more" : ""));
    }
    Shards shards = new Shards(List.copyOf(byIndex.values()), first.whole());
    for (int energy = 0; energy < first.cards().size(); energy++) {
      for (Path folder : shards.folders) {
        last(folder, energy);
      }
    }
    return shards;
  }

  private static Manifest manifest(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + ": no such folder");
    }
    Manifest manifest =
        Store.in(folder)
            .manifest()
            .orElseThrow(() -> new IllegalArgumentException(folder + " holds no shard of a run"));
    if (!manifest.shard().awaitsMerge()) {
      throw new IllegalArgumentException(folder + " holds a whole run, not a shard: see --shard");
    }
    return manifest;
  }

  /** Shards that two releases have begun differ in their grids, if only by rounding. */
  boolean haveSameGrids() {
    return folders.stream()
            .map(
                folder ->
                    last(folder, 0)
                        .beforeProduction()
                        .numbers()
                        .path("integration")
                        .path("adapted"))
            .distinct()
            .count()
        == 1;
  }

  private static Checkpoint last(Path folder, int energy) {
    return Store.in(folder)
        .checkpoint(energy)
        .filter(Checkpoint::finished)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the shard in " + folder + " is not finished: go on with --resume"));
  }

  /** Returns the settings of the whole run, with further keys such as its folder. */
  public RunSettings settings(RunCard over) {
    RunSettings settings = whole.settings(Store.in(folders.get(0)).manifestFile(), over);
    for (Path folder : folders) {
      if (settings.destination().folder().filter(out -> isSame(out, folder)).isPresent()) {
        throw new IllegalArgumentException(folder + " is a shard, so it cannot take the result");
      }
    }
    return settings;
  }

  private static boolean isSame(Path path, Path folder) {
    try {
      return Files.isSameFile(path, folder);
    } catch (IOException notThere) {
      return false;
    }
  }

  String backend() {
    return whole.backend();
  }

  /** The state from which the whole run goes on. Only format 1's chunks cannot be made again. */
  Checkpoint start(int energy) {
    return folders.stream()
        .map(folder -> last(folder, energy))
        .filter(x -> x.integration().hasInheritedPlan())
        .findFirst()
        .orElseGet(() -> last(folders.get(0), energy))
        .beforeProduction();
  }

  Pieces pieces(int energy) {
    Pieces pieces = new Pieces();
    folders.forEach(folder -> Store.in(folder).addPieces(energy, last(folder, energy), pieces));
    return pieces;
  }
}
