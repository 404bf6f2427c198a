package org.ee4f;

import java.util.Objects;
import org.ee4f.internal.runtime.Columns;

/**
 * A batch of phase-space points, which can be cleared and filled again. A point is E, px, py, pz in
 * GeV of e⁺, e⁻, f₁, f̄₂, f₃, f̄₄ and, if there is one, the photon. All energies are positive.
 */
public final class Momenta {
  private final double[][] columns;
  private int size;

  private Momenta(int particles, int capacity) {
    columns = new double[4 * particles][capacity];
  }

  /** Returns an empty batch for points of 24 numbers. */
  public static Momenta fourFermions(int capacity) {
    return new Momenta(6, capacity);
  }

  /** Returns an empty batch for points of 28 numbers. */
  public static Momenta withPhoton(int capacity) {
    return new Momenta(7, capacity);
  }

  /** Appends a copy of a point and returns its index. The batch must not be full. */
  public int add(double... point) {
    if (point.length != columns.length) {
      throw new IllegalArgumentException(
          "a point of this batch has " + columns.length + " numbers, not " + point.length);
    }
    if (size == capacity()) {
      throw new IllegalStateException("the batch is full at " + size + " points");
    }
    for (int i = 0; i < point.length; i++) {
      columns[i][size] = point[i];
    }
    return size++;
  }

  /** Returns a copy of a point. */
  public double[] point(int index) {
    Objects.checkIndex(index, size);
    return Columns.point(columns, index);
  }

  /** Removes all points. */
  public void clear() {
    size = 0;
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the number of points that fit. */
  public int capacity() {
    return columns[0].length;
  }

  /** Returns whether the points have a photon. */
  public boolean hasPhoton() {
    return columns.length == 28;
  }

  /** One array for each of a point's numbers, with the point index last. */
  double[][] columns() {
    return columns;
  }
}
