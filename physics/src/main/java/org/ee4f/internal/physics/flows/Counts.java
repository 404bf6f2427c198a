package org.ee4f.internal.physics.flows;

import java.nio.ByteBuffer;

/**
 * Numbers of points.
 *
 * @param points all that make the result
 * @param rescued those whose loop was redone in higher precision
 * @param failed those that count as 0 because an amplitude or a weight failed
 * @param technicalCuts those that count as 0 because they lie within the technical cut
 */
public record Counts(long points, long rescued, long failed, long technicalCuts) {
  /** No points. */
  public static final Counts NONE = new Counts(0, 0, 0, 0);

  /** The length of what {@link #encode} writes. */
  public static final int BYTES = 4 * Long.BYTES;

  /** Reads what {@link #encode} wrote. */
  public static Counts decode(ByteBuffer bytes) {
    return new Counts(bytes.getLong(), bytes.getLong(), bytes.getLong(), bytes.getLong());
  }

  /** Writes the four numbers. */
  public void encode(ByteBuffer bytes) {
    bytes.putLong(points).putLong(rescued).putLong(failed).putLong(technicalCuts);
  }

  /** Returns the sums. */
  public Counts plus(Counts other) {
    return new Counts(
        points + other.points,
        rescued + other.rescued,
        failed + other.failed,
        technicalCuts + other.technicalCuts);
  }
}
