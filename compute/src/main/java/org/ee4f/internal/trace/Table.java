package org.ee4f.internal.trace;

/**
 * The numbers that the points of a {@link Flow} look up, such as grids and the edges of bins. They
 * are data, and may be replaced between runs of the flow.
 */
public final class Table {
  /** The length of a row, which is short enough for vector units to hold in registers. */
  public static final int ROW = 32;

  private Table() {}

  /** Returns the number at a position. */
  public static Real entry(int position) {
    return Real.operation(Op.TABLE_ENTRY, Real.of(position));
  }

  /** Returns a number of the row that starts at a position. The index is whole and below ROW. */
  public static Real inRow(int start, Real index) {
    return Real.operation(Op.TABLE_ROW, Real.of(start), index);
  }

  /** Returns the last index of a rising row whose number is not above a value, or else 0. */
  public static Real lastNotAbove(int start, Real value) {
    Real index = Real.ZERO;
    for (int step = ROW / 2; step > 0; step /= 2) {
      Real middle = step == ROW / 2 ? entry(start + step) : inRow(start + step, index);
      index = value.lessThan(middle).select(index, index.plus(step));
    }
    return index;
  }

  /** Returns a number of any stretch. An index outside it, or NaN, gives one of its ends. */
  public static Real inStretch(Real start, Real length, Real index) {
    return Real.operation(Op.TABLE_GATHER, start.plus(index.clamp(Real.ZERO, length.minus(1))));
  }
}
