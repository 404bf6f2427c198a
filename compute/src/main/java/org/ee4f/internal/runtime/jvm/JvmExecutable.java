package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Pool;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** A schedule with an interpreter for each thread, which takes points in blocks. */
final class JvmExecutable implements Executable {
  private static final double[] NO_TABLE = {};

  /** A column: the numbers of an array from a position on. */
  record Stretch(double[] array, int start) {}

  private final Pool<Interpreter> interpreters;
  private final int inputCount;
  private final int[] results;
  private final int block;

  JvmExecutable(Schedule schedule, Precision precision, List<DD> shared, int block) {
    Schedule specialised = schedule.specialised(precision);
    interpreters = new Pool<>(() -> new Interpreter(specialised, precision, shared, block));
    inputCount = schedule.inputs();
    results = schedule.outputs();
    this.block = block;
  }

  @Override
  public void run(double[][] inputs, double[][] outputs, int from, int to) {
    run(stretches(inputs, from), stretches(outputs, from), NO_TABLE, to - from);
  }

  private static List<Stretch> stretches(double[][] columns, int from) {
    return Arrays.stream(columns).map(column -> new Stretch(column, from)).toList();
  }

  void run(List<Stretch> inputs, List<Stretch> outputs, double[] table, int points) {
    interpreters.use(
        interpreter -> {
          for (int done = 0; done < points; done += block) {
            int count = Math.min(block, points - done);
            for (int i = 0; i < inputCount; i++) {
              interpreter.setInput(i, inputs.get(i).array, inputs.get(i).start + done, count);
            }
            interpreter.run(table, count);
            for (int i = 0; i < results.length; i++) {
              Stretch to = outputs.get(i);
              System.arraycopy(
                  interpreter.slot(results[i]).high, 0, to.array, to.start + done, count);
            }
          }
        });
  }
}
