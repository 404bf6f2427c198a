package org.ee4f.internal.io.gzip;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Cuts text into literals and copies of earlier text. It searches only at <i>anchors</i>, where the
 * writer expects a repeat, and so never among random digits. The bytes at an anchor are looked up
 * among the earlier anchors, and a hit is grown in both directions.
 */
final class RepeatFinder {
  /** The bytes that may be read before and after the text. */
  static final int MARGIN = Long.BYTES;

  /** As long as "e+01 4.", the text between the random digits of two numbers. */
  private static final int KEY_BYTES = 7;

  private static final int HASH_BITS = 13;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final DeflateBlock out;
  private final byte[] text;

  /** The latest anchor, by the hash of its key. */
  private final int[] latest = new int[1 << HASH_BITS];

  RepeatFinder(byte[] text, DeflateBlock out) {
    this.text = text;
    this.out = out;
  }

  /**
   * Compresses the text from {@link #MARGIN} to {@code end}, with the first anchors, which rise.
   */
  void compress(int end, int[] anchors, int anchorCount) {
    Arrays.fill(latest, -DeflateBlock.FARTHEST_COPY);
    // The last copy is held back, since the next may cover it. All text before it is written.
    int heldStart = MARGIN;
    int heldEnd = MARGIN;
    int heldDistance = 0;
    for (int i = 0; i < anchorCount && anchors[i] + KEY_BYTES <= end; i++) {
      int anchor = anchors[i];
      long key = key(anchor);
      int hash = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
      int distance = anchor - latest[hash];
      latest[hash] = anchor;
      if (anchor + KEY_BYTES <= heldEnd
          || distance > DeflateBlock.FARTHEST_COPY
          || key(anchor - distance) != key) {
        continue;
      }
      int copyEnd = growForward(anchor + KEY_BYTES, distance, end);
      int copyStart = growBackward(anchor, distance, Math.max(heldStart, MARGIN + distance));
      if (copyStart > heldStart) {
        copyStart = Math.max(copyStart, heldEnd);
        if (copyEnd - copyStart < DeflateBlock.SHORTEST_COPY) {
          continue;
        }
        write(heldStart, heldEnd, heldDistance, copyStart);
      }
      heldStart = copyStart;
      heldEnd = copyEnd;
      heldDistance = distance;
    }
    write(heldStart, heldEnd, heldDistance, end);
  }

  /** Writes a copy, unless it is empty, and the literals after it. */
  private void write(int copyStart, int copyEnd, int distance, int end) {
    if (copyEnd > copyStart) {
      out.copy(copyEnd - copyStart, distance);
    }
    out.literals(text, copyEnd, end);
  }

  private int growForward(int from, int distance, int limit) {
    int at = from;
    long difference = word(at) ^ word(at - distance);
    while (difference == 0 && at + Long.BYTES < limit) {
      at += Long.BYTES;
      difference = word(at) ^ word(at - distance);
    }
    return Math.min(at + (Long.numberOfTrailingZeros(difference) >>> 3), limit);
  }

  private int growBackward(int from, int distance, int limit) {
    int at = from - Long.BYTES;
    long difference = word(at) ^ word(at - distance);
    while (difference == 0 && at > limit) {
      at -= Long.BYTES;
      difference = word(at) ^ word(at - distance);
    }
    return Math.max(at + Long.BYTES - (Long.numberOfLeadingZeros(difference) >>> 3), limit);
  }

  private long key(int at) {
    return word(at) & ((1L << (Byte.SIZE * KEY_BYTES)) - 1);
  }

  private long word(int at) {
    return (long) EIGHT_BYTES.get(text, at);
  }
}
