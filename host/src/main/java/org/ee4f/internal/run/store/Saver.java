package org.ee4f.internal.run.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.integration.IntegratorState;

/**
 * Saves the state of one energy now and then. Data reaches the disk before the checkpoint that
 * counts it, so the files are consistent whenever the process dies.
 */
public final class Saver implements AutoCloseable {
  private static final long SHORTEST_INTERVAL = Duration.ofSeconds(1).toNanos();
  private static final long LONGEST_INTERVAL = Duration.ofMinutes(1).toNanos();

  /** Between those limits, at most this share of the time so far can be lost. */
  private static final double MOST_LOST = 0.1;

  /** The sums of many variations take long to save, so saves lie this many times as far apart. */
  private static final long PATIENCE = 30;

  private final Path file;
  private final Path dataFile;
  private final DataFile data;
  private final long start = System.nanoTime();
  private long lastSave = start;
  private long savingTime;
  private Checkpoint latest;
  private boolean isSaved = true;

  Saver(Path file, Path dataFile, Checkpoint from) {
    this.file = file;
    this.dataFile = dataFile;
    data = new DataFile(dataFile, from.dataBytes());
    latest = from;
  }

  /** Returns the last state that was given, saved or not. */
  public synchronized Checkpoint latest() {
    return latest;
  }

  /** Adds to the data file. The bytes count from the next {@link #advance}. */
  public synchronized void append(byte[] bytes) {
    try {
      data.append(bytes);
    } catch (IOException e) {
      throw failure(dataFile, e);
    }
  }

  /** Takes a new state, and saves it if a checkpoint is due. */
  public synchronized void advance(IntegratorState integration, EventCounts events) {
    latest = new Checkpoint(integration, events, data.length(), latest.finished());
    isSaved = false;
    long now = System.nanoTime();
    double interval = Math.min(MOST_LOST * (double) (now - start), (double) LONGEST_INTERVAL);
    long least = Math.max(SHORTEST_INTERVAL, Math.min(PATIENCE * savingTime, LONGEST_INTERVAL));
    if ((double) (now - lastSave) >= Math.max(interval, (double) least)) {
      save();
    }
  }

  /** Saves the last state, with all data, as the final one. */
  public synchronized void finish() {
    latest = new Checkpoint(latest.integration(), latest.events(), data.length(), true);
    isSaved = false;
    save();
  }

  /** Saves the last state. Any thread may call this. */
  public synchronized void save() {
    if (isSaved) {
      return;
    }
    try {
      data.force();
      long before = System.nanoTime();
      StoredJson.write(file, latest);
      savingTime = System.nanoTime() - before;
    } catch (IOException e) {
      throw failure(file, e);
    }
    isSaved = true;
    lastSave = System.nanoTime();
  }

  @Override
  public synchronized void close() {
    try {
      data.close();
    } catch (IOException e) {
      throw failure(dataFile, e);
    }
  }

  /** Says that a file could not be written, and that no work is lost. */
  public static UncheckedIOException failure(Path path, IOException cause) {
    return new UncheckedIOException(
        "cannot write " + path + " (" + cause.getMessage() + "); when that is mended, use --resume",
        cause);
  }
}
