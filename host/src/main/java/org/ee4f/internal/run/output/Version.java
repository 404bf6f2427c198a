package org.ee4f.internal.run.output;

import org.ee4f.internal.trace.source.Resources;

/** The release that files name as their writer. */
public final class Version {
  private Version() {}

  /** Returns it, as in "1.2.0". */
  public static String text() {
    return Resources.text(Version.class, "version.txt").strip();
  }
}
