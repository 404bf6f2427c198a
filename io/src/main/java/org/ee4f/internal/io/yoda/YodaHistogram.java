package org.ee4f.internal.io.yoda;

/**
 * A histogram of cross sections.
 *
 * @param path names it in the file, as in {@code /ee4f/born/mass}
 * @param values in fb, of the underflow, the bins and the overflow: one more than the edges
 * @param errors of these values
 */
public record YodaHistogram(
    String path, String title, double[] edges, double[] values, double[] errors) {}
