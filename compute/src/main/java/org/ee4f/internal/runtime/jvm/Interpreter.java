package org.ee4f.internal.runtime.jvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.RegisterCode;
import org.ee4f.internal.trace.Schedule;

/**
 * Runs a specialised schedule on one block of points, an operation at a time, for one thread. In a
 * double program all slots share one array of low parts that stays zero.
 */
final class Interpreter {
  private record Loaded(Kernel kernel, RegisterCode code, boolean wide) {}

  private final Schedule schedule;
  private final int[] table;
  private final boolean wideSlots;
  private final Column[] slots;
  private final Loaded[] kernels;
  private final Column[][] registers;

  Interpreter(Schedule schedule, Precision precision, List<DD> shared, int points) {
    this.schedule = schedule;
    table = schedule.table();
    wideSlots = precision == Precision.DOUBLE_DOUBLE;
    double[] zeros = new double[points];
    slots = new Column[schedule.slots()];
    Arrays.setAll(
        slots, i -> new Column(new double[points], wideSlots ? new double[points] : zeros));
    for (int i = 0; i < shared.size(); i++) {
      Arrays.fill(slots[i].high, shared.get(i).hi());
      Arrays.fill(slots[i].low, wideSlots ? shared.get(i).lo() : 0);
    }
    kernels = schedule.kernels().stream().map(k -> load(k, precision)).toArray(Loaded[]::new);
    List<Column> temporaries = new ArrayList<>();
    registers = new Column[kernels.length][];
    Arrays.setAll(registers, k -> registers(kernels[k], temporaries, points));
  }

  private static Loaded load(Kernel kernel, Precision precision) {
    Precision inside = kernel.precisionIn(precision);
    RegisterCode code = new RegisterCode(kernel, inside == precision);
    return new Loaded(kernel, code, inside == Precision.DOUBLE_DOUBLE);
  }

  private static Column[] registers(Loaded loaded, List<Column> temporaries, int points) {
    Column[] file = new Column[loaded.code().size];
    int next = loaded.kernel().operands();
    for (DD constant : loaded.kernel().constants()) {
      file[next++] = Column.filled(constant, points);
    }
    for (int i = 0; next < file.length; i++) {
      if (i == temporaries.size()) {
        temporaries.add(Column.zeros(points));
      }
      file[next++] = temporaries.get(i);
    }
    return file;
  }

  /** Sets an input of as many points as {@code count}. */
  void setInput(int input, double[] values, int from, int count) {
    Column slot = slots[schedule.shared() + input];
    System.arraycopy(values, from, slot.high, 0, count);
    if (wideSlots) {
      Arrays.fill(slot.low, 0);
    }
  }

  /** Computes that many points, whose inputs are set, with {@code data} as their table. */
  void run(double[] data, int count) {
    int at = 0;
    while (at < table.length) {
      int number = table[at++];
      Loaded loaded = kernels[number];
      Column[] file = registers[number];
      for (int i = 0; i < loaded.kernel().operands(); i++) {
        file[i] = slots[table[at++]];
      }
      if (loaded.kernel().kind() == Kernel.Kind.GUARDED && !anyPositive(file[0].high, count)) {
        clearOutputs(loaded.kernel(), file);
      } else {
        execute(loaded, file, data, count);
        storeOutputs(loaded, file, count);
      }
    }
  }

  private static boolean anyPositive(double[] values, int count) {
    return Arrays.stream(values, 0, count).anyMatch(value -> value > 0);
  }

  private static void clearOutputs(Kernel kernel, Column[] file) {
    for (int output = kernel.inputs(); output < kernel.operands(); output++) {
      Arrays.fill(file[output].high, 0);
      Arrays.fill(file[output].low, 0);
    }
  }

  private void execute(Loaded loaded, Column[] file, double[] data, int count) {
    RegisterCode code = loaded.code();
    int[] numbers = code.registers;
    for (int step = 0; step < code.ops.length; step++) {
      int at = RegisterCode.WORDS * step;
      Column r = file[numbers[at]];
      Column a = file[numbers[at + 1]];
      Column b = file[numbers[at + 2]];
      Column c = file[numbers[at + 3]];
      Column d = file[numbers[at + 4]];
      if (code.ops[step].readsTable()) {
        DoubleLoops.lookUp(code.ops[step], r.high, data, a.high, b.high, count);
        Arrays.fill(r.low, 0, loaded.wide() ? count : 0, 0);
      } else if (loaded.wide()) {
        DoubleDoubleLoops.apply(code.ops[step], r, a, b, c, d, count);
      } else {
        DoubleLoops.apply(code.ops[step], r.high, a.high, b.high, c.high, d.high, count);
      }
    }
  }

  private void storeOutputs(Loaded loaded, Column[] file, int count) {
    int[] outputs = loaded.code().outputs;
    for (int i = 0; i < outputs.length; i++) {
      int target = loaded.kernel().inputs() + i;
      if (outputs[i] != target) {
        System.arraycopy(file[outputs[i]].high, 0, file[target].high, 0, count);
        if (wideSlots) {
          System.arraycopy(file[outputs[i]].low, 0, file[target].low, 0, count);
        }
      }
    }
  }

  Column slot(int number) {
    return slots[number];
  }
}
