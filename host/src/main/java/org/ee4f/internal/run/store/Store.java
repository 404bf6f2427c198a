package org.ee4f.internal.run.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ee4f.internal.io.spectra.SpectrumFile;

/**
 * The folder {@code checkpoint} of a run: its manifest and, for each energy by its number from 0, a
 * checkpoint and a data file. That holds the events so far, or a shard's {@link Pieces}.
 */
public record Store(Path folder) {
  /** The copy of a beam spectrum. */
  public static final String SPECTRUM = "beam-spectrum";

  private static final String MANIFEST = "settings.json.gz";
  private static final String STATE = "state-\\d+\\.json\\.gz";
  private static final String DATA = "data-\\d+\\.bin";

  /** Returns the store within the folder of a run. */
  public static Store in(Path run) {
    return new Store(run.resolve("checkpoint"));
  }

  /** Returns the file of the manifest. */
  public Path manifestFile() {
    return folder.resolve(MANIFEST);
  }

  /** Returns the manifest, if a run has started here. */
  public Optional<Manifest> manifest() {
    if (!Files.exists(manifestFile())) {
      return Optional.empty();
    }
    Manifest manifest = StoredJson.read(manifestFile(), Manifest.class);
    if (manifest.cards().isEmpty()) {
      throw StoredJson.damaged(manifestFile(), "it has no settings");
    }
    return Optional.of(manifest);
  }

  /** Forgets any other run, and starts this one. */
  public void begin(Manifest manifest, Optional<SpectrumFile> spectrum) {
    try {
      clear();
      if (spectrum.isPresent()) {
        AtomicFile.write(folder.resolve(SPECTRUM), spectrum.get().content());
      }
      StoredJson.write(manifestFile(), manifest);
    } catch (IOException e) {
      throw Saver.failure(manifestFile(), e);
    }
  }

  /** Removes the files of a run, the manifest first so that none is ever taken for another's. */
  public void clear() throws IOException {
    Files.deleteIfExists(manifestFile());
    for (Path file : files(STATE + "|" + DATA + "|" + SPECTRUM)) {
      Files.delete(file);
    }
  }

  /** Returns whether any work has been saved. */
  public boolean hasWork() throws IOException {
    return !files(STATE).isEmpty();
  }

  /** Returns the checkpoint of an energy, if there is one. */
  public Optional<Checkpoint> checkpoint(int energy) {
    if (!Files.exists(stateFile(energy))) {
      return Optional.empty();
    }
    Checkpoint checkpoint = StoredJson.read(stateFile(energy), Checkpoint.class);
    // The events of a finished run have moved to their own file.
    if (!checkpoint.finished() && dataFile(energy).toFile().length() < checkpoint.dataBytes()) {
      throw StoredJson.damaged(dataFile(energy), "it is shorter than its checkpoint says");
    }
    return Optional.of(checkpoint);
  }

  /** Starts to save the states that follow a checkpoint. */
  public Saver saver(int energy, Checkpoint from) {
    return new Saver(stateFile(energy), dataFile(energy), from);
  }

  /** Checks the results that a finished shard has stored, and adds them to those of others. */
  public void addPieces(int energy, Checkpoint last, Pieces pieces) {
    pieces.add(dataFile(energy), last.dataBytes());
  }

  /** Returns the data file of an energy. */
  public Path dataFile(int energy) {
    return folder.resolve("data-" + energy + ".bin");
  }

  private Path stateFile(int energy) {
    return folder.resolve("state-" + energy + ".json.gz");
  }

  private List<Path> files(String pattern) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(folder, file -> file.getFileName().toString().matches(pattern))) {
      entries.forEach(files::add);
    }
    return files;
  }
}
