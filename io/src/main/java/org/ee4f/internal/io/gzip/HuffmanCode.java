package org.ee4f.internal.io.gzip;

import java.util.Comparator;
import java.util.PriorityQueue;

/** A complete prefix code, with the canonical words of RFC 1951, section 3.2.2. */
final class HuffmanCode {
  /** The most bits that the format allows a word. */
  static final int LONGEST = 15;

  private final int[] lengths;
  private final int[] words;

  /** Builds the best code for symbols of these positive weights, of which there are two or more. */
  HuffmanCode(int[] weights) {
    lengths = depths(weights);
    words = new int[weights.length];
    int next = 0;
    for (int length = 1; length <= LONGEST; length++) {
      next *= 2;
      for (int symbol = 0; symbol < words.length; symbol++) {
        if (lengths[symbol] == length) {
          words[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
        }
      }
    }
    if (next != 1 << LONGEST) {
      throw new IllegalArgumentException("the weights need words of over " + LONGEST + " bits");
    }
  }

  /** Joins the two lightest trees until one is left. Of equal weights the older goes first. */
  private static int[] depths(int[] weights) {
    record Subtree(int node, long weight) {}
    PriorityQueue<Subtree> trees =
        new PriorityQueue<>(
            Comparator.comparingLong(Subtree::weight).thenComparingInt(Subtree::node));
    for (int symbol = 0; symbol < weights.length; symbol++) {
      trees.add(new Subtree(symbol, weights[symbol]));
    }
    int root = 2 * weights.length - 2;
    int[] parents = new int[root];
    for (int node = weights.length; node <= root; node++) {
      Subtree first = trees.remove();
      Subtree second = trees.remove();
      parents[first.node] = node;
      parents[second.node] = node;
      trees.add(new Subtree(node, first.weight + second.weight));
    }
    int[] depths = new int[weights.length];
    for (int symbol = 0; symbol < depths.length; symbol++) {
      for (int node = symbol; node != root; node = parents[node]) {
        depths[symbol]++;
      }
    }
    return depths;
  }

  int symbols() {
    return lengths.length;
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** Returns a symbol's word, with its first bit lowest. */
  int word(int symbol) {
    return words[symbol];
  }
}
