package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A computation from the numbers of some points to sums over them, as tasks on numbered columns.
 * Column 0 starts with the number of each point.
 *
 * @param tallies what is added up after the last step; their slots follow each other
 * @param rowFlag the column that is positive for the points whose row is handed out, or NONE
 * @param ports the parts of such a row
 */
public record Flow(
    List<Step> steps, int columns, List<Tally> tallies, int rowFlag, List<Port> ports) {
  /** In place of a column that is left out. */
  public static final int NONE = -1;

  /** A task on some columns, for the points with a positive flag or, with NONE, for all. */
  public record Step(Task task, int flag, int[] inputs, int[] outputs) {}

  /** Some slots, and what each point adds to them. */
  public record Tally(String name, int slots, List<Addend> addends) {}

  /**
   * Adds value × factor to a slot. An index outside the tally adds nothing.
   *
   * @param index the column with the number of the slot, or NONE for the first
   * @param factor a column, or NONE for 1
   */
  public record Addend(int index, int value, int factor) {}

  /** Some columns that last to the end. */
  public record Port(String name, int[] columns) {}

  /** Returns the number of sums. */
  public int slots() {
    return tallies.stream().mapToInt(Tally::slots).sum();
  }

  /** Returns the slots of all tallies of a name, among the sums of the flow. */
  public double[] tally(String name, double[] sums) {
    DoubleStream.Builder own = DoubleStream.builder();
    int first = 0;
    for (Tally tally : tallies) {
      if (tally.name.equals(name)) {
        Arrays.stream(sums, first, first + tally.slots).forEach(own);
      }
      first += tally.slots;
    }
    return own.build().toArray();
  }

  /** Returns the columns of a row. */
  public int[] row() {
    return ports.stream().flatMapToInt(port -> Arrays.stream(port.columns)).toArray();
  }

  /** Returns for each port of a name its part of some rows, which are indexed [column][row]. */
  public List<double[][]> port(String name, double[][] rows) {
    List<double[][]> own = new ArrayList<>();
    int first = 0;
    for (Port port : ports) {
      if (port.name.equals(name)) {
        own.add(Arrays.copyOfRange(rows, first, first + port.columns.length));
      }
      first += port.columns.length;
    }
    return own;
  }

  /** Returns the same with other tasks of the same inputs and outputs. */
  public Flow with(UnaryOperator<Task> replacement) {
    List<Step> replaced =
        steps.stream()
            .map(x -> new Step(replacement.apply(x.task), x.flag, x.inputs, x.outputs))
            .toList();
    return new Flow(replaced, columns, tallies, rowFlag, ports);
  }

  /** Returns the tasks that run on the back end. */
  public Stream<Task.Compiled> compiled() {
    return steps.stream()
        .map(Step::task)
        .filter(Task.Compiled.class::isInstance)
        .map(Task.Compiled.class::cast);
  }
}
