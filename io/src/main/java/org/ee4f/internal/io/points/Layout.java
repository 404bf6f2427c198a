package org.ee4f.internal.io.points;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where in a row the numbers of a point stand. Arrays follow the order of a {@link FilePoint}. */
final class Layout {
  private final int[] cells;
  private final double[] units;
  private final int width;
  private final int[] ranksWithoutPhoton;
  private final int[] ranksWithPhoton;

  /**
   * Takes 24 or 28 cells. Rows of the other size lack the photon, or have it last.
   *
   * @param units in GeV
   * @param width the number of cells in the header; 0 without one
   */
  Layout(int[] cells, double[] units, int width) {
    this.cells = cells.clone();
    this.units = IntStream.range(0, 28).mapToDouble(i -> units[i % units.length]).toArray();
    this.width = width;
    ranksWithoutPhoton = ranks(Arrays.copyOf(cells, 24));
    ranksWithPhoton =
        ranks(
            IntStream.range(0, 28)
                .map(i -> i < cells.length ? cells[i] : Math.max(width, 24) + cells[i % 4])
                .toArray());
  }

  private static int[] ranks(int[] cells) {
    int[] sorted = Arrays.stream(cells).sorted().toArray();
    return Arrays.stream(cells).map(cell -> Arrays.binarySearch(sorted, cell)).toArray();
  }

  /** Returns a point from the 24 or 28 numbers of a row that holds no others. */
  double[] arrange(double[] numbers) {
    int[] ranks = numbers.length == 24 ? ranksWithoutPhoton : ranksWithPhoton;
    double[] point = new double[numbers.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = numbers[ranks[i]] * units[i];
    }
    return point;
  }

  int size() {
    return cells.length;
  }

  int cell(int number) {
    return cells[number];
  }

  double unit(int number) {
    return units[number];
  }

  int width() {
    return width;
  }

  boolean hasOtherColumns() {
    return width > cells.length;
  }
}
