package org.ee4f.internal.physics.beams;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The shares of their nominal energy that the two beams collide with, as weighted cells.
 *
 * @param ends where each cell's part of (0, 1) ends
 * @param first by cell, the first beam's share or, if there are bins, the number of its bin
 * @param second the same for the second beam
 * @param isTriangle whether the second share is one of the first, and the beams then swap at random
 */
public record Spectrum(
    double[] ends,
    double[] first,
    double[] second,
    List<Bin> bins,
    boolean isTriangle,
    boolean isPositronFirst) {
  private static final int QUADRATURE = 256;

  /** How a bin's uniform x becomes a share. */
  public enum Shape {
    /** x. */
    LINEAR,
    /** [a (x − ξ)]^power/b + η. */
    POWER,
    /** a tan[a (x − ξ)/b²] + η. */
    RESONANCE
  }

  /** A range of x. */
  public record Bin(
      double low,
      double high,
      Shape shape,
      double power,
      double xi,
      double eta,
      double a,
      double b) {
    /** Returns the share at a place from 0 to 1 within the bin. */
    public double share(double place) {
      double x = low + place * (high - low);
      return switch (shape) {
        case LINEAR -> x;
        case POWER -> StrictMath.pow(Math.max(a * (x - xi), 0), power) / b + eta;
        case RESONANCE -> a * StrictMath.tan(a * (x - xi) / (b * b)) + eta;
      };
    }

    private double mean() {
      return IntStream.range(0, QUADRATURE).mapToDouble(i -> share((i + 0.5) / QUADRATURE)).sum()
          / QUADRATURE;
    }
  }

  /** Returns the mean shares of the positron and of the electron. */
  public double[] means() {
    double[] ofBins = bins.stream().mapToDouble(Bin::mean).toArray();
    double[] means = new double[2];
    for (int cell = 0; cell < ends.length; cell++) {
      double weight = ends[cell] - (cell == 0 ? 0 : ends[cell - 1]);
      double one = bins.isEmpty() ? first[cell] : ofBins[(int) first[cell]];
      double other = bins.isEmpty() ? second[cell] : ofBins[(int) second[cell]];
      means[isPositronFirst ? 0 : 1] += weight * (isTriangle ? one * (1 + other) / 2 : one);
      means[isPositronFirst ? 1 : 0] += weight * (isTriangle ? one * (1 + other) / 2 : other);
    }
    return means;
  }

  /** Returns a spectrum without bins in another unit. */
  public Spectrum over(double unit) {
    return new Spectrum(
        ends,
        Arrays.stream(first).map(x -> x / unit).toArray(),
        Arrays.stream(second).map(x -> x / unit).toArray(),
        bins,
        isTriangle,
        isPositronFirst);
  }

  /** Returns a share that none exceeds. */
  public double largest() {
    double most =
        bins.isEmpty()
            ? DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).max().orElseThrow()
            : bins.stream()
                .mapToDouble(bin -> Math.max(bin.share(0), bin.share(1)))
                .max()
                .orElseThrow();
    return isTriangle ? Math.max(most, most * most) : most;
  }
}
