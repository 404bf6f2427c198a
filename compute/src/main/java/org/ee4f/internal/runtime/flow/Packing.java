package org.ee4f.internal.runtime.flow;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;

/** Packs the rows with a positive flag together, and puts what is made of them back in place. */
final class Packing {
  private final Sheet sheet;
  private final SheetLayout layout;
  private final int inputs;
  private final int outputs;
  private final Sheet.Chore count;
  private final Sheet.Chore list;
  private final Sheet.Chore gather;
  private final Sheet.Chore scatter;

  Packing(Sheet sheet, SheetLayout layout, int flag, int[] inputs, int[] outputs) {
    this.sheet = sheet;
    this.layout = layout;
    this.inputs = inputs.length;
    this.outputs = outputs.length;
    int flags = layout.column(flag);
    count = sheet.bind(Chores.Kind.COUNT.words(IntStream.of(flags, layout.counts())));
    list =
        sheet.bind(
            Chores.Kind.LIST.words(
                IntStream.of(flags, layout.counts(), layout.list(), layout.listLength())));
    gather = sheet.bind(copy(Chores.Kind.GATHER, layout, 0, inputs));
    scatter = sheet.bind(copy(Chores.Kind.SCATTER, layout, inputs.length, outputs));
  }

  private static int[] copy(Chores.Kind kind, SheetLayout layout, int firstPacked, int[] columns) {
    IntStream head = IntStream.of(layout.list(), layout.packed(firstPacked), columns.length);
    return kind.words(IntStream.concat(head, Arrays.stream(layout.columns(columns))));
  }

  /** Returns the step that runs a program on the packed rows, which stay on the back end. */
  Sheet.Launch through(Executable executable) {
    int[] from = IntStream.range(0, inputs).map(layout::packed).toArray();
    int[] to = IntStream.range(inputs, inputs + outputs).map(layout::packed).toArray();
    Sheet.Launch program = sheet.bind(executable, from, to, layout.rows());
    return rows -> {
      int found = list(rows);
      if (found > 0) {
        gather.start(found, rows, layout.stride());
        program.start(found);
        scatter.start(found, rows, layout.stride());
      }
    };
  }

  /** Returns the step that hands the packed rows to a function on the host. */
  Sheet.Launch through(UnaryOperator<double[][]> function) {
    return rows -> {
      double[][] arguments = fetch(rows);
      int found = arguments[0].length;
      if (found > 0) {
        double[][] results = function.apply(arguments);
        double[] joined = new double[outputs * found];
        for (int i = 0; i < outputs; i++) {
          System.arraycopy(results[i], 0, joined, i * found, found);
        }
        sheet.write(layout.packed(inputs), joined);
        scatter.start(found, rows, found);
      }
    };
  }

  /** Returns the inputs of the flagged rows, indexed [column][row]. */
  double[][] fetch(int rows) {
    int found = list(rows);
    if (found == 0) {
      return new double[inputs][0];
    }
    gather.start(found, rows, found);
    double[] joined = sheet.read(layout.packed(0), inputs * found);
    double[][] columns = new double[inputs][];
    Arrays.setAll(columns, i -> Arrays.copyOfRange(joined, i * found, (i + 1) * found));
    return columns;
  }

  private int list(int rows) {
    count.start(Chores.tiles(rows), rows, 0);
    list.start(Chores.tiles(rows), rows, 0);
    return (int) sheet.read(layout.listLength(), 1)[0];
  }
}
