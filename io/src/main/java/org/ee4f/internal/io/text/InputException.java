package org.ee4f.internal.io.text;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A fault in a user's file. The message names the file, the line if there is one, and the cause.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A fault of the file as a whole. */
  public InputException(String file, String cause) {
    super(file + ": " + cause);
  }

  /** A fault on a line, counted from 1. */
  public InputException(String file, long line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }

  /** Returns the fault of a file of some kind that could not be read. */
  public static InputException unreadable(Path file, String kind) {
    String cause =
        Files.isDirectory(file) ? "this is a directory, not a " + kind : "cannot be read";
    return new InputException(file.toString(), Files.exists(file) ? cause : "no such file");
  }
}
