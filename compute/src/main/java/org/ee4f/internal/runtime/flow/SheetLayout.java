package org.ee4f.internal.runtime.flow;

import java.util.Arrays;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.trace.Flow;

/**
 * Where the parts of a flow lie on a sheet: the table, the sums, the sums of each tile, the counts
 * and the list that pack rows, the packed columns, and the flow's own columns.
 *
 * @param rows of a batch; whole tiles
 */
record SheetLayout(int table, int slots, int packedColumns, int columns, int rows) {
  /**
   * Columns start on a cache line, and one more between them spreads them over the cache's sets.
   */
  private static final int LINE = 8;

  static SheetLayout of(Flow flow, int table, int rows) {
    int packed = flow.rowFlag() == Flow.NONE ? 0 : flow.row().length;
    for (Flow.Step step : flow.steps()) {
      if (step.flag() != Flow.NONE) {
        packed = Math.max(packed, step.inputs().length + step.outputs().length);
      }
    }
    return new SheetLayout(table, flow.slots(), packed, flow.columns(), rows);
  }

  /** Returns the numbers that one more row takes. */
  int width() {
    return 1 + packedColumns + columns + slots / Chores.TILE;
  }

  int stride() {
    return rows + LINE;
  }

  int sums() {
    return table;
  }

  int tileSums() {
    return sums() + slots;
  }

  int counts() {
    return tileSums() + slots * Chores.tiles(rows);
  }

  int listLength() {
    return counts() + Chores.tiles(rows);
  }

  int list() {
    return (listLength() / LINE + 1) * LINE;
  }

  int packed(int column) {
    return list() + (1 + column) * stride();
  }

  /** Returns where a column of the flow starts; NONE stays NONE. */
  int column(int column) {
    return column == Flow.NONE ? Flow.NONE : packed(packedColumns + column);
  }

  int[] columns(int[] some) {
    return Arrays.stream(some).map(this::column).toArray();
  }

  int size() {
    return column(columns);
  }
}
