package org.ee4f.internal.run.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.store.FolderLock;
import org.ee4f.internal.run.store.Store;

/** The folder of a run. It is checked before the work starts, and held against other runs. */
public final class OutputFolder implements AutoCloseable {
  private final Path root;
  private final boolean isNew;
  private final FolderLock lock;

  private OutputFolder(Path root, boolean isNew, FolderLock lock) {
    this.root = root;
    this.isNew = isNew;
    this.lock = lock;
  }

  /**
   * Opens the folder of some settings, or makes the first free {@code ee4f-run-N} if they name
   * none.
   *
   * @throws IllegalArgumentException if it cannot be written, or holds what may not be replaced
   */
  public static OutputFolder open(RunSettings settings) {
    boolean isNew = settings.destination().folder().map(path -> !Files.exists(path)).orElse(true);
    Path root = settings.destination().folder().orElseGet(OutputFolder::firstFree);
    if (!isNew && !Files.isDirectory(root)) {
      throw new IllegalArgumentException(root + " is a file, not a folder for results");
    }
    try {
      FolderLock lock =
          FolderLock.take(Files.createDirectories(Store.in(root).folder()))
              .orElseThrow(() -> new IllegalArgumentException("another run is writing to " + root));
      OutputFolder folder = new OutputFolder(root, isNew, lock);
      try {
        folder.check(settings);
      } catch (IOException | IllegalArgumentException e) {
        folder.close();
        throw e;
      }
      return folder;
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot write to the folder " + root + " (" + e + ")", e);
    }
  }

  private void check(RunSettings settings) throws IOException {
    boolean hasRun = Files.exists(store().manifestFile());
    if (!settings.destination().overwrite() && !(settings.destination().resume() && hasRun)) {
      if (!ResultFiles.in(root).isEmpty()) {
        throw new IllegalArgumentException(
            root
                + " already holds results: choose another --out, or add --overwrite"
                + (hasRun ? " or --resume" : ""));
      }
      if (hasRun && store().hasWork()) {
        throw new IllegalArgumentException(
            root + " holds an unfinished run: add --resume to go on, or --overwrite to drop it");
      }
    }
    Files.delete(Files.createTempFile(root, ".probe", ""));
  }

  private static Path firstFree() {
    int number = 1;
    while (true) {
      try {
        return Files.createDirectory(Path.of("ee4f-run-" + number));
      } catch (FileAlreadyExistsException taken) {
        number++;
      } catch (IOException e) {
        throw new IllegalArgumentException(
            "cannot make a folder for the results (" + e + "): give one with --out", e);
      }
    }
  }

  /** Returns the folder. */
  public Path path() {
    return root;
  }

  /** Returns its checkpoints. */
  public Store store() {
    return Store.in(root);
  }

  /** Leaves nothing behind of a new run that saved no work. */
  @Override
  public void close() {
    try {
      try (lock) {
        if (isNew && !store().hasWork()) {
          store().clear();
        }
      }
      ResultFiles.deleteIfEmpty(store().folder());
      if (isNew) {
        ResultFiles.deleteIfEmpty(root);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
