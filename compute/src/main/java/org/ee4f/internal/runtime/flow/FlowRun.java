package org.ee4f.internal.runtime.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.OutOfDeviceMemoryException;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Task;

/**
 * A flow on a sheet, for one thread at a time. Its sums and rows have the same bits on every back
 * end in double precision, and for any size of the batches.
 */
public final class FlowRun implements AutoCloseable {
  /** More would not be faster on any device. */
  private static final int MOST_ROWS = 1 << 17;

  /** A stage on packed rows is dear, and wants whole vectors of even the rare ones. */
  private static final int LEAST_ROWS_TO_PACK = 2048;

  private final Flow flow;
  private final Sheet sheet;
  private final SheetLayout layout;
  private final Sheet.Chore number;
  private final List<Sheet.Launch> steps = new ArrayList<>();
  private final Sheet.Chore add;
  private final Sheet.Chore total;
  private final Optional<Packing> handOut;
  private final boolean isFull;

  private FlowRun(Flow flow, Loader loader, Sheet sheet, SheetLayout layout, boolean isFull) {
    this.flow = flow;
    this.sheet = sheet;
    this.layout = layout;
    this.isFull = isFull;
    number = sheet.bind(Chores.Kind.NUMBER.words(IntStream.of(layout.column(0))));
    flow.steps().forEach(step -> steps.add(bind(step, loader, sheet, layout)));
    add = sheet.bind(additions(flow, layout));
    total =
        sheet.bind(
            Chores.Kind.TOTAL.words(
                IntStream.of(layout.tileSums(), layout.slots(), layout.sums())));
    handOut =
        flow.rowFlag() == Flow.NONE
            ? Optional.empty()
            : Optional.of(new Packing(sheet, layout, flow.rowFlag(), flow.row(), new int[0]));
  }

  /**
   * Opens a sheet, with smaller batches if the device's memory is short.
   *
   * @param table the length of the table
   * @param points how many are going to be asked for at once
   * @param batch the rows of a batch; without it, what suits the back end
   */
  public static FlowRun open(Flow flow, Loader loader, int table, int points, OptionalInt batch) {
    flow.compiled().forEach(task -> loader.executable(task, Precision.DOUBLE));
    int suited = loader.backend().sheetSize() / SheetLayout.of(flow, table, 0).width();
    if (flow.steps().stream()
        .anyMatch(x -> x.flag() != Flow.NONE && x.task() instanceof Task.Compiled)) {
      suited = Math.max(suited, LEAST_ROWS_TO_PACK);
    }
    int most = Math.max(1, Math.min(MOST_ROWS, batch.orElse(suited)) / Chores.TILE);
    int wanted = Math.max(1, Chores.tiles(points));
    for (int tiles = Math.min(most, wanted); ; tiles /= 2) {
      SheetLayout layout = SheetLayout.of(flow, table, tiles * Chores.TILE);
      boolean isFull = tiles == most || tiles < wanted;
      try {
        return Releases.owner(
            releases -> {
              Sheet sheet = loader.backend().openSheet(layout.size());
              releases.add(sheet::close);
              return new FlowRun(flow, loader, sheet, layout, isFull);
            });
      } catch (OutOfDeviceMemoryException shortage) {
        if (tiles == 1) {
          throw shortage;
        }
      }
    }
  }

  private static Sheet.Launch bind(Flow.Step step, Loader loader, Sheet sheet, SheetLayout layout) {
    if (step.flag() == Flow.NONE) {
      Executable executable = loader.executable((Task.Compiled) step.task(), Precision.DOUBLE);
      return sheet.bind(
          executable, layout.columns(step.inputs()), layout.columns(step.outputs()), layout.rows());
    }
    Packing packing = new Packing(sheet, layout, step.flag(), step.inputs(), step.outputs());
    return step.task() instanceof Task.OnHost host
        ? packing.through(host.function())
        : packing.through(loader.executable((Task.Compiled) step.task(), Precision.DOUBLE));
  }

  private static int[] additions(Flow flow, SheetLayout layout) {
    IntStream.Builder heads = IntStream.builder().add(layout.tileSums()).add(layout.slots());
    IntStream.Builder addends = IntStream.builder();
    int slot = 0;
    int word = 2 + 4 * flow.tallies().size();
    for (Flow.Tally tally : flow.tallies()) {
      heads.add(slot).add(tally.slots()).add(word);
      for (Flow.Addend addend : tally.addends()) {
        addends
            .add(layout.column(addend.index()))
            .add(layout.column(addend.value()))
            .add(layout.column(addend.factor()));
        word += 3;
      }
      heads.add(word);
      slot += tally.slots();
    }
    return Chores.Kind.ADD.words(IntStream.concat(heads.build(), addends.build()));
  }

  /** Returns whether a new run for that many points at once would have no larger batches. */
  public boolean suits(int points) {
    return isFull || layout.rows() >= points;
  }

  /** Returns the points of a batch. */
  public int rows() {
    return layout.rows();
  }

  /** Returns the numbers of the sheet. */
  public int size() {
    return layout.size();
  }

  /** Replaces the table, from its start. */
  public void setTable(double[] numbers) {
    setTable(0, numbers);
  }

  /** Does the same from any position. */
  public void setTable(int position, double[] numbers) {
    sheet.write(position, numbers);
  }

  /** Returns the sums over the points with the numbers from 0 up to, but without, a count. */
  public double[] sum(int points) {
    for (int first = 0; first < points; first += layout.rows()) {
      int rows = Math.min(layout.rows(), points - first);
      compute(first, rows);
      add.start(flow.tallies().size() * Chores.tiles(rows), rows, Chores.tiles(rows));
      total.start(layout.slots(), rows, first == 0 ? 0 : 1);
    }
    return sheet.read(layout.sums(), layout.slots());
  }

  /** Returns the rows that one batch of points hands out, indexed [column][row]. */
  public double[][] handOut(int first, int points) {
    compute(first, points);
    return handOut.orElseThrow().fetch(points);
  }

  /** Does the same for one batch of points with any numbers. */
  public double[][] handOut(double[] numbers) {
    sheet.write(layout.column(0), numbers);
    runSteps(numbers.length);
    return handOut.orElseThrow().fetch(numbers.length);
  }

  private void compute(int first, int rows) {
    number.start(rows, rows, first);
    runSteps(rows);
  }

  private void runSteps(int rows) {
    for (Sheet.Launch step : steps) {
      step.start(rows);
    }
  }

  @Override
  public void close() {
    sheet.close();
  }
}
