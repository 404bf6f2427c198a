package org.ee4f;

import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.Output;

/**
 * Squared tree amplitudes for a batch, ¼ Σ |M₀|² over helicities and colours, in the order of its
 * points. They are in GeV⁻⁴, or with a photon in GeV⁻⁶.
 */
public sealed class TreeResults permits LoopResults {
  private final double[][] columns;

  TreeResults(double[][] columns) {
    this.columns = columns;
  }

  /** Returns the number of points. */
  public final int size() {
    return columns[0].length;
  }

  /** Returns the sum over both helicities of the electron. */
  public final double born(int point) {
    return bornLeft(point) + bornRight(point);
  }

  /** Returns the part of {@link #born} with a left-handed electron. */
  public final double bornLeft(int point) {
    return Output.BORN_LEFT.in(columns)[point];
  }

  /** Returns the part of {@link #born} with a right-handed electron. */
  public final double bornRight(int point) {
    return Output.BORN_RIGHT.in(columns)[point];
  }

  /** Returns the part of {@link #bornLeft} in which the positron has the helicity −1 too. */
  public final double bornLeftLeft(int point) {
    return Output.BORN_LEFT_LEFT.in(columns)[point];
  }

  /** Returns the part of {@link #bornRight} in which the positron has the helicity +1 too. */
  public final double bornRightRight(int point) {
    return Output.BORN_RIGHT_RIGHT.in(columns)[point];
  }

  /** Returns whether the point has no finite value, as a singular one has not. */
  public boolean isFailed(int point) {
    return !Double.isFinite(born(point));
  }

  /** Returns the number of points that failed. */
  public int failedCount() {
    return (int) IntStream.range(0, size()).filter(this::isFailed).count();
  }
}
