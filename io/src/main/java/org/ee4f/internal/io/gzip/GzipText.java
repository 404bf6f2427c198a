package org.ee4f.internal.io.gzip;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.ee4f.internal.io.text.SeventeenDigits;

/**
 * Writes fragments of text and numbers into one gzip member in memory (RFC 1952). The bytes depend
 * on the calls alone, whereas those of {@link java.util.zip.Deflater} depend on the JVM's zlib.
 *
 * <p>A fragment or a number that was written in the last 32 kB takes two or three bytes. Fragments
 * are told apart by their first seven bytes. An instance is for one thread.
 */
public final class GzipText {
  /** The magic number, the method deflate, no flags, no time, and an unknown system. */
  private static final int[] HEADER = {0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF};

  /** Text is compressed whenever it reaches this place, and starts afresh. */
  private static final int LIMIT = 1 << 18;

  private final BitSink out = new BitSink();
  private final CRC32 checksum = new CRC32();
  private final byte[] text = new byte[LIMIT + RepeatFinder.MARGIN];
  private final int[] anchors = new int[LIMIT / 8];
  private final DeflateBlock block;
  private final RepeatFinder repeats;
  private int end = RepeatFinder.MARGIN;
  private int anchorCount;
  private long compressed;
  private boolean isFinished;

  public GzipText() {
    for (int value : HEADER) {
      out.put(value, Byte.SIZE);
    }
    block = new DeflateBlock(out);
    repeats = new RepeatFinder(text, block);
  }

  /** Returns the member of a short text. Only its numbers and repeated lines shrink. */
  public static byte[] of(String text) {
    GzipText member = new GzipText();
    for (String line : text.split("(?<=\n)", -1)) {
      member.fragment(utf8(line));
    }
    return member.finish();
  }

  /** Returns a text as {@link #fragment} takes it. */
  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Appends bytes that are likely to come again. */
  public GzipText fragment(byte[] bytes) {
    int done = 0;
    while (done < bytes.length) {
      reserve(1);
      anchors[anchorCount++] = end;
      int count = Math.min(bytes.length - done, LIMIT - end);
      System.arraycopy(bytes, done, text, end, count);
      end += count;
      done += count;
    }
    return this;
  }

  /** Appends a space. */
  public GzipText space() {
    reserve(1);
    text[end++] = ' ';
    return this;
  }

  /** Appends a number as {@link SeventeenDigits} prints it. */
  public GzipText number(double value) {
    reserve(SeventeenDigits.LONGEST);
    int start = end;
    end = SeventeenDigits.print(value, text, start);
    if (Double.isFinite(value)) {
      // The decimals come again if the number does. The exponent nearly always does.
      anchors[anchorCount++] = end - 20;
      anchors[anchorCount++] = end - 4;
    }
    return this;
  }

  /** Appends a whole number. */
  public GzipText integer(long value) {
    String digits = Long.toString(value);
    reserve(digits.length());
    for (int i = 0; i < digits.length(); i++) {
      text[end++] = (byte) digits.charAt(i);
    }
    return this;
  }

  /** Returns the member. Nothing may be appended after this. */
  public byte[] finish() {
    compress();
    block.end();
    out.put(checksum.getValue(), Integer.SIZE);
    out.put(compressed & 0xFFFF_FFFFL, Integer.SIZE);
    // A full buffer sends any later call to the check in compress.
    isFinished = true;
    end = LIMIT;
    return out.toArray();
  }

  /** Makes room for some bytes and two anchors. */
  private void reserve(int bytes) {
    if (end + bytes > LIMIT || anchorCount + 2 > anchors.length) {
      compress();
    }
  }

  private void compress() {
    if (isFinished) {
      throw new IllegalStateException("the gzip member is finished");
    }
    checksum.update(text, RepeatFinder.MARGIN, end - RepeatFinder.MARGIN);
    compressed += end - RepeatFinder.MARGIN;
    repeats.compress(end, anchors, anchorCount);
    end = RepeatFinder.MARGIN;
    anchorCount = 0;
  }
}
