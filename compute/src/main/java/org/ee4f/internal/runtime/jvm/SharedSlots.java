package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Schedule;

/** Runs the part of a program that depends on its settings alone. */
public final class SharedSlots {
  private SharedSlots() {}

  /** Returns the values of the shared slots of the program's main schedule. */
  public static List<DD> of(Program program, List<Double> settings) {
    Schedule setup = program.setup();
    if (settings.size() != setup.inputs()) {
      throw new IllegalArgumentException("the settings " + program.settings() + " have no values");
    }
    Interpreter interpreter =
        new Interpreter(setup, Precision.DOUBLE_DOUBLE, program.constants(), 1);
    for (int i = 0; i < settings.size(); i++) {
      interpreter.setInput(i, new double[] {settings.get(i)}, 0, 1);
    }
    interpreter.run(new double[0], 1);
    return Arrays.stream(setup.outputs())
        .mapToObj(interpreter::slot)
        .map(column -> DD.ofSum(column.high[0], column.low[0]))
        .toList();
  }
}
