package org.ee4f.internal.run.events;

import java.nio.ByteBuffer;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.run.Estimate;

/**
 * What some chunks of events add up to.
 *
 * @param events the unweighted events, or the groups
 * @param trials the points that they were chosen from
 * @param weights the sum of their weights
 * @param squaredWeights the sum of the squares, with a group counted as one
 * @param overweight the unweighted events whose point lay above the ceiling
 * @param excess Σ (w/ceiling − 1) of these: the events that the file lacks for that
 * @param loops those that were computed to choose matched events
 */
public record EventCounts(
    long chunks,
    long events,
    Counts trials,
    double weights,
    double squaredWeights,
    long overweight,
    double excess,
    long loops) {

  /** No events. */
  public static final EventCounts NONE = new EventCounts(0, 0, Counts.NONE, 0, 0, 0, 0, 0);

  /** The most that {@link #encode} writes. */
  static final int BYTES = 4 * Long.BYTES + Counts.BYTES + 3 * Double.BYTES;

  /** Returns the sums. */
  public EventCounts plus(EventCounts other) {
    return new EventCounts(
        chunks + other.chunks,
        events + other.events,
        trials.plus(other.trials),
        weights + other.weights,
        squaredWeights + other.squaredWeights,
        overweight + other.overweight,
        excess + other.excess,
        loops + other.loops);
  }

  /** Returns the events over the points that were tried. */
  public double efficiency() {
    return (double) events / (double) trials.points();
  }

  /** Returns how many events of the weight 1 or −1 have the weight −1. */
  public long negative() {
    return Math.round(((double) events - weights) / 2);
  }

  /** Returns the share of the cross section that lies above the ceiling. */
  public double overweightShare() {
    return excess / ((double) events + excess);
  }

  /** Returns the cross section in fb that weighted events give by themselves. */
  public Estimate crossSection() {
    double count = (double) events;
    double mean = weights / count;
    double variance = Math.max(squaredWeights / count - mean * mean, 0) / Math.max(count - 1, 1);
    return new Estimate(
        mean * EventText.FEMTOBARN_PER_PICOBARN,
        Math.sqrt(variance) * EventText.FEMTOBARN_PER_PICOBARN);
  }

  /** Only matched events store their loops, so the others keep the layout of format 1. */
  void encode(ByteBuffer bytes, boolean isMatched) {
    trials.encode(bytes.putLong(chunks).putLong(events));
    bytes.putDouble(weights).putDouble(squaredWeights).putLong(overweight).putDouble(excess);
    if (isMatched) {
      bytes.putLong(loops);
    }
  }

  static EventCounts decode(ByteBuffer bytes, boolean isMatched) {
    return new EventCounts(
        bytes.getLong(),
        bytes.getLong(),
        Counts.decode(bytes),
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getLong(),
        bytes.getDouble(),
        isMatched ? bytes.getLong() : 0);
  }
}
