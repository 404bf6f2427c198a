package org.ee4f.internal.io.points;

/** What an event gives whose process is not supported, or not the one that was asked for. */
public enum Unsupported {
  /** Four fermions beyond CC11 keep their place, since samples mix them in. The rest are faults. */
  AUTO,
  /** A fault. */
  ERROR,
  /** A point that is not {@link FilePoint#isSupported supported}, which keeps the event's place. */
  NAN
}
