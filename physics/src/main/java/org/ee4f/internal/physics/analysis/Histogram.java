package org.ee4f.internal.physics.analysis;

import java.util.Arrays;

/**
 * An observable and its binning. Its slots are the underflow, the bins and the overflow.
 *
 * @param name names the histogram in cards and files
 * @param label names the observable on a plot
 * @param unit the observable's unit, or nothing
 * @param edges at least two, rising
 */
public record Histogram(
    String name, String label, String unit, double[] edges, Observable observable) {
  /** The most bins that a histogram may have. */
  public static final int MAX_BINS = 1000;

  /** Checks the name, which becomes part of file names, and the edges. */
  public Histogram {
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
      throw new IllegalArgumentException(
          "the histogram name '" + name + "' must be a letter and up to 63 letters, digits or _");
    }
    if (edges.length < 2 || edges.length > MAX_BINS + 1) {
      throw new IllegalArgumentException(
          "the histogram " + name + " must have 1 to " + MAX_BINS + " bins");
    }
    for (int i = 1; i < edges.length; i++) {
      if (!(edges[i] > edges[i - 1] && Double.isFinite(edges[i] - edges[i - 1]))) {
        throw new IllegalArgumentException(
            "the edges of the histogram %s must be finite and rise, but %s follows %s"
                .formatted(name, edges[i], edges[i - 1]));
      }
    }
    edges = edges.clone();
  }

  /** Returns the edges of equal bins. */
  public static double[] evenEdges(int bins, double low, double high) {
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, i -> (low * (bins - i) + high * i) / bins);
    return edges;
  }

  /** Returns the number of bins. */
  public int bins() {
    return edges.length - 1;
  }

  /** Returns the number of slots. */
  public int slots() {
    return edges.length + 1;
  }
}
