package org.ee4f.internal.runtime.device;

import java.io.File;
import java.nio.file.Path;

/** Clears scratch folders away. */
public final class Folders {
  private Folders() {}

  /** Removes a folder and its files. What cannot go yet, as on NFS while open, goes at the exit. */
  public static void remove(Path folder) {
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    if (files != null && !folder.toFile().delete()) {
      folder.toFile().deleteOnExit();
    }
  }
}
