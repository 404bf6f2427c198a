package org.ee4f.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * Does all work of a sheet on a tested and on a plain back end, and compares after every stage. The
 * tested one then goes on with the plain results, so a fault shows only where it arises.
 */
record Twin(Backend tested, Backend plain, Findings findings) implements Backend {
  /** Takes the error of a number in some row, from a schedule or else from the chores. */
  interface Findings {
    void add(Optional<Schedule> source, int row, double error);
  }

  /** Its points off a sheet are those of the rescue, which has checks of its own. */
  private record Pair(Schedule schedule, Executable tested, Executable plain)
      implements Executable {
    @Override
    public void run(double[][] inputs, double[][] outputs, int from, int to) {
      plain.run(inputs, outputs, from, to);
    }

    @Override
    public void close() {
      tested.close();
      plain.close();
    }
  }

  /**
   * Returns the relative difference. Adding zero drops the sign of a zero, which compilers change
   * when they fold a negation.
   */
  static double error(double found, double expected) {
    return Double.compare(found + 0.0, expected + 0.0) == 0
        ? 0
        : Math.abs(found - expected) / Math.max(Math.abs(found), Math.abs(expected));
  }

  @Override
  public String name() {
    return tested.name();
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    Backend first = precision == Precision.DOUBLE ? tested : plain;
    return new Pair(
        schedule, first.load(schedule, precision, shared), plain.load(schedule, precision, shared));
  }

  @Override
  public Sheet openSheet(int numbers) {
    return new Both(tested.openSheet(numbers), plain.openSheet(numbers), findings);
  }

  @Override
  public void close() {
    tested.close();
    plain.close();
  }

  private record Both(Sheet tested, Sheet plain, Findings findings) implements Sheet {
    @Override
    public Launch bind(Executable executable, int[] inputs, int[] outputs, int most) {
      Pair pair = (Pair) executable;
      Launch first = tested.bind(pair.tested, inputs, outputs, most);
      Launch second = plain.bind(pair.plain, inputs, outputs, most);
      return rows -> {
        first.start(rows);
        second.start(rows);
        for (int column : outputs) {
          tested.write(column, compared(Optional.of(pair.schedule), column, rows));
        }
      };
    }

    @Override
    public Chore bind(int[] words) {
      List<Chore> both = List.of(tested.bind(words), plain.bind(words));
      return (threads, rows, value) -> both.forEach(chore -> chore.start(threads, rows, value));
    }

    @Override
    public void write(int position, double[] numbers) {
      tested.write(position, numbers);
      plain.write(position, numbers);
    }

    @Override
    public double[] read(int position, int count) {
      return compared(Optional.empty(), position, count);
    }

    private double[] compared(Optional<Schedule> source, int position, int count) {
      double[] found = tested.read(position, count);
      double[] expected = plain.read(position, count);
      IntStream.range(0, count)
          .forEach(row -> findings.add(source, row, error(found[row], expected[row])));
      return expected;
    }

    @Override
    public void close() {
      tested.close();
      plain.close();
    }
  }
}
