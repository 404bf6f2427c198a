package org.ee4f.internal.io.points;

import org.jspecify.annotations.Nullable;

/** One file format. It yields momenta that {@link OnShell} has checked and repaired. */
interface PointSource {
  /** Returns the next point, or null at the end. */
  @Nullable FilePoint next();
}
