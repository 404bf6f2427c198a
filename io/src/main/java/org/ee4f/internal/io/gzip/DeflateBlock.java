package org.ee4f.internal.io.gzip;

import static org.ee4f.internal.io.gzip.NumberTextCodes.BYTES_AND_LENGTHS;
import static org.ee4f.internal.io.gzip.NumberTextCodes.DISTANCES;
import static org.ee4f.internal.io.gzip.NumberTextCodes.END_OF_BLOCK;

import java.util.List;
import java.util.stream.IntStream;

/** A deflate stream of one block, with the codes of {@link NumberTextCodes} (RFC 1951). */
final class DeflateBlock {
  static final int SHORTEST_COPY = 3;
  static final int FARTHEST_COPY = 32_768;

  private static final int LONGEST_COPY = 258;

  /** These tables hold bits ≪ 8 | their count. This one is by byte. */
  private static final int[] LITERALS =
      IntStream.range(0, 256).map(b -> entry(BYTES_AND_LENGTHS, b, 0, 0)).toArray();

  /** By length − 3. */
  private static final int[] LENGTHS =
      IntStream.rangeClosed(SHORTEST_COPY, LONGEST_COPY).map(DeflateBlock::lengthEntry).toArray();

  private final BitSink out;

  /** Writes the header of section 3.2.7. */
  DeflateBlock(BitSink out) {
    this.out = out;
    out.put(1, 1); // the last block
    out.put(2, 2); // with codes of its own
    out.put(BYTES_AND_LENGTHS.symbols() - 257, 5);
    out.put(DISTANCES.symbols() - 1, 5);
    // The code of the words' lengths has no repeats (the first 3 of its 19 symbols), and 4 bits for
    // each of 0 to 15. So the word for a length is that number, highest bit first.
    out.put(19 - 4, 4);
    for (int i = 0; i < 19; i++) {
      out.put(i < 3 ? 0 : 4, 3);
    }
    for (HuffmanCode code : List.of(BYTES_AND_LENGTHS, DISTANCES)) {
      for (int symbol = 0; symbol < code.symbols(); symbol++) {
        out.put(Integer.reverse(code.length(symbol)) >>> (Integer.SIZE - 4), 4);
      }
    }
  }

  /** Spells out some bytes. */
  void literals(byte[] text, int start, int end) {
    int i = start;
    for (; i + 3 <= end; i += 3) {
      int first = LITERALS[text[i] & 0xFF];
      int second = LITERALS[text[i + 1] & 0xFF];
      int third = LITERALS[text[i + 2] & 0xFF];
      long rest = (second >>> 8) | ((long) (third >>> 8) << (second & 0xFF));
      out.put((first >>> 8) | (rest << (first & 0xFF)), (first + second + third) & 0xFF);
    }
    for (; i < end; i++) {
      int only = LITERALS[text[i] & 0xFF];
      out.put(only >>> 8, only & 0xFF);
    }
  }

  /** Repeats {@link #SHORTEST_COPY} or more bytes, from at most {@link #FARTHEST_COPY} back. */
  void copy(int length, int distance) {
    // Section 3.2.5: a symbol gives the two leading bits of distance − 1, and the others follow.
    int offset = distance - 1;
    int extra = extraBits(offset, 2);
    int symbol = 2 * extra + (offset >>> extra);
    long where = DISTANCES.word(symbol) | (lowest(offset, extra) << DISTANCES.length(symbol));
    int whereCount = DISTANCES.length(symbol) + extra;
    int left = length;
    do {
      int part = left <= LONGEST_COPY ? left : Math.min(LONGEST_COPY, left - SHORTEST_COPY);
      int entry = LENGTHS[part - SHORTEST_COPY];
      out.put((entry >>> 8) | (where << (entry & 0xFF)), (entry & 0xFF) + whereCount);
      left -= part;
    } while (left > 0);
  }

  /** Ends the block and its last byte. */
  void end() {
    out.put(BYTES_AND_LENGTHS.word(END_OF_BLOCK), BYTES_AND_LENGTHS.length(END_OF_BLOCK));
    out.align();
  }

  /** A symbol gives the three leading bits of length − 3. The longest has a symbol to itself. */
  private static int lengthEntry(int length) {
    if (length == LONGEST_COPY) {
      return entry(BYTES_AND_LENGTHS, BYTES_AND_LENGTHS.symbols() - 1, 0, 0);
    }
    int offset = length - SHORTEST_COPY;
    int extra = extraBits(offset, 3);
    int symbol = END_OF_BLOCK + 1 + 4 * extra + (offset >>> extra);
    return entry(BYTES_AND_LENGTHS, symbol, lowest(offset, extra), extra);
  }

  private static int entry(HuffmanCode code, int symbol, int extraValue, int extraCount) {
    int bits = code.word(symbol) | (extraValue << code.length(symbol));
    return (bits << 8) | (code.length(symbol) + extraCount);
  }

  private static int extraBits(int value, int leading) {
    return Math.max(Integer.SIZE - Integer.numberOfLeadingZeros(value) - leading, 0);
  }

  private static int lowest(int value, int count) {
    return value & ((1 << count) - 1);
  }
}
