package org.ee4f.internal.run.statistics;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.flows.Totals;

/**
 * What some points add up to.
 *
 * @param slots Σw for the total, and in production for each slot of the histograms
 * @param squares Σw² of the total
 */
public record ChunkSums(double[] slots, double squares, Counts counts) {
  /** Returns the sums of a total alone. */
  public static ChunkSums of(Totals totals) {
    return new ChunkSums(new double[] {totals.weights()}, totals.squares(), totals.counts());
  }

  /** Returns the sums of two integrands, with a point of each counted as one. */
  public ChunkSums pairedWith(ChunkSums other) {
    double[] both = new double[slots.length];
    Arrays.setAll(both, slot -> slots[slot] + other.slots[slot]);
    Counts marks =
        new Counts(0, other.counts.rescued(), other.counts.failed(), other.counts.technicalCuts());
    return new ChunkSums(both, squares + other.squares, counts.plus(marks));
  }

  /** Returns the bytes that shards store. The two zeros keep the layout of format 1. */
  public byte[] encode() {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * Integer.BYTES + Counts.BYTES + Double.BYTES * (2 + slots.length));
    counts.encode(bytes.putInt(slots.length).putInt(0));
    bytes.putDouble(squares).putDouble(0).asDoubleBuffer().put(slots);
    return bytes.array();
  }

  /** Reverses {@link #encode}. */
  public static ChunkSums decode(ByteBuffer bytes) {
    double[] slots = new double[bytes.getInt()];
    Counts counts = Counts.decode(bytes.position(bytes.position() + Integer.BYTES));
    double squares = bytes.getDouble();
    bytes.position(bytes.position() + Double.BYTES).asDoubleBuffer().get(slots);
    return new ChunkSums(slots, squares, counts);
  }
}
