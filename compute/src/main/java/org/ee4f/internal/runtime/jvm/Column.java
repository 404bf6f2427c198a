package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** One value for a block of points. The low parts matter in double-double alone. */
final class Column {
  final double[] high;
  final double[] low;

  Column(double[] high, double[] low) {
    this.high = high;
    this.low = low;
  }

  static Column zeros(int points) {
    return new Column(new double[points], new double[points]);
  }

  static Column filled(DD value, int points) {
    Column column = zeros(points);
    Arrays.fill(column.high, value.hi());
    Arrays.fill(column.low, value.lo());
    return column;
  }
}
