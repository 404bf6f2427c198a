package org.ee4f.internal.runtime;

import java.util.Arrays;
import java.util.List;

/** Points as columns, indexed [number][point]. */
public final class Columns {
  private Columns() {}

  /** Returns the columns of some points. */
  public static double[][] of(List<double[]> points) {
    double[][] columns = new double[points.get(0).length][];
    Arrays.setAll(columns, number -> points.stream().mapToDouble(point -> point[number]).toArray());
    return columns;
  }

  /** Returns the numbers of one point. */
  public static double[] point(double[][] columns, int point) {
    double[] numbers = new double[columns.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = columns[i][point];
    }
    return numbers;
  }

  /** Returns the columns of some of the points. */
  public static double[][] gather(double[][] columns, int[] points) {
    return Arrays.stream(columns)
        .map(column -> Arrays.stream(points).mapToDouble(point -> column[point]).toArray())
        .toArray(double[][]::new);
  }

  /** Undoes {@link #gather}. */
  public static void scatter(double[][] some, int[] points, double[][] columns) {
    for (int number = 0; number < columns.length; number++) {
      for (int i = 0; i < points.length; i++) {
        columns[number][points[i]] = some[number][i];
      }
    }
  }
}
