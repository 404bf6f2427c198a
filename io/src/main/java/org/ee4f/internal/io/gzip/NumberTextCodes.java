package org.ee4f.internal.io.gzip;

import java.util.Arrays;

/**
 * The Huffman codes of every member. They can spell any bytes, and are short for lines of numbers:
 * there nine symbols in ten are random digits, and what lies between those is copied. The weights
 * are rounded counts from event files.
 */
final class NumberTextCodes {
  static final int END_OF_BLOCK = 256;

  /** For the 256 bytes, the end of the block, and the 29 ranges of a copy's length. */
  static final HuffmanCode BYTES_AND_LENGTHS = new HuffmanCode(byteAndLengthWeights());

  /** For the 30 ranges of a copy's distance: 1, 2, 3, 4, 5–6, 7–8, 9–12, … 24577–32768. */
  static final HuffmanCode DISTANCES =
      new HuffmanCode(
          new int[] {
            1, 1, 1, 1, 1, 1, 1, 1, 35, 1, 6, 1, 15, 40, 110, 40, 35, 35, 60, 85, 350, 30, 55, 30,
            25, 12, 12, 8, 7, 3
          });

  private NumberTextCodes() {}

  private static int[] byteAndLengthWeights() {
    // For 3, 4, … 10, 11–12, 13–14, … 227–257, 258.
    int[] lengths = {
      16, 4, 2, 2, 480, 330, 70, 25, 25, 55, 45, 20, 65, 120, 80, 15, 8, 4, 10, 10, 20, 2, 3, 20,
      20, 2, 15, 6, 30
    };
    int[] weights = new int[END_OF_BLOCK + 1 + lengths.length];
    Arrays.fill(weights, 1);
    Arrays.fill(weights, '0', '9' + 1, 1800);
    weights['.'] = 250;
    weights['-'] = 90;
    weights[' '] = 50;
    weights['e'] = 30;
    weights['+'] = 15;
    System.arraycopy(lengths, 0, weights, END_OF_BLOCK + 1, lengths.length);
    return weights;
  }
}
