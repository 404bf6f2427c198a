package org.ee4f.internal.trace.source;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Op;
import org.ee4f.internal.trace.Precision;

/** Prints one specialised kernel as a function, in the subset that C, CUDA and OpenCL share. */
final class KernelPrinter {
  /** Double-double operations that are too short to be worth a call. */
  private static final Set<Op> SHORT = EnumSet.of(Op.NEGATE, Op.ABS, Op.EXPONENT, Op.POWER_OF_TWO);

  private final Kernel kernel;
  private final boolean wide;
  private final boolean converts;
  private final boolean hot;
  private final String type;
  private final boolean[] declared;
  private final Map<Integer, List<Integer>> outputsOfValue;
  private final StringBuilder text = new StringBuilder();

  /** A kernel that is {@code hot} has its double-double operations inlined. */
  KernelPrinter(Kernel kernel, Precision program, boolean hot) {
    this.kernel = kernel;
    this.wide = kernel.precisionIn(program) == Precision.DOUBLE_DOUBLE;
    this.converts = kernel.precisionIn(program) != program;
    this.hot = hot;
    this.type = wide ? "wide" : "real";
    this.declared = new boolean[kernel.firstStep()];
    outputsOfValue = kernel.outputsOfValues();
  }

  /** Returns the statements. Inputs are loaded when first used, and outputs stored when known. */
  String body() {
    if (kernel.kind() == Kernel.Kind.GUARDED && !wide) {
      text.append("  if (!real_any_positive(LOAD(0))) {\n");
      for (int output = kernel.inputs(); output < kernel.operands(); output++) {
        text.append("    STORE(").append(output).append(", real_constant(0));\n");
      }
      text.append("    return;\n  }\n");
    }
    for (int value = 0; value < kernel.firstStep(); value++) {
      if (outputsOfValue.containsKey(value)) {
        load(value);
        store(value);
      }
    }
    int value = kernel.firstStep();
    for (Kernel.Step step : kernel.steps()) {
      step.operands().forEach(this::load);
      declare(value, expression(step.op(), step.operands().stream().map(x -> "v" + x).toList()));
      store(value++);
    }
    return text.toString();
  }

  private void load(int value) {
    if (value >= declared.length || declared[value]) {
      return;
    }
    declared[value] = true;
    if (value < kernel.inputs()) {
      declare(value, converts ? "widen(LOAD(" + value + "))" : "LOAD(" + value + ")");
    } else {
      DD constant = kernel.constants().get(value - kernel.inputs());
      String low = wide ? ", " + constant.lo() : "";
      declare(value, type + "_constant(" + constant.hi() + low + ")");
    }
  }

  private void declare(int value, String expression) {
    text.append("  ").append(type).append(" v").append(value);
    text.append(" = ").append(expression).append(";\n");
  }

  private void store(int value) {
    for (int output : outputsOfValue.getOrDefault(value, List.of())) {
      text.append("  STORE(").append(kernel.inputs() + output).append(", v").append(value);
      text.append(converts ? ".hi);\n" : ");\n");
    }
  }

  private String expression(Op op, List<String> operands) {
    if (wide) {
      return call(hot || SHORT.contains(op) ? "wide_" : "call_", op, operands);
    }
    return switch (op) {
      case ADD -> String.join(" + ", operands);
      case SUBTRACT -> String.join(" - ", operands);
      case MULTIPLY -> String.join(" * ", operands);
      case DIVIDE -> String.join(" / ", operands);
      case NEGATE -> "-" + operands.get(0);
      case TABLE_ENTRY, TABLE_ROW, TABLE_GATHER ->
          call("real_", op, Stream.concat(Stream.of("data"), operands.stream()).toList());
      default -> call("real_", op, operands);
    };
  }

  private static String call(String prefix, Op op, List<String> operands) {
    String function = prefix + op.name().toLowerCase(Locale.ROOT);
    return operands.stream().collect(Collectors.joining(", ", function + "(", ")"));
  }
}
