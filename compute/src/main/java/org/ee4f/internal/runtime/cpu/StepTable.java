package org.ee4f.internal.runtime.cpu;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Op;
import org.ee4f.internal.trace.RegisterCode;

/**
 * A double-double kernel as a table for the function in steps.c. Each of its operations takes 15
 * instructions or more, which hides the decoding; as code, it would compile slowly and overflow the
 * instruction cache.
 */
final class StepTable {
  static final String DECLARATION =
      """
      enum { %s };
      typedef struct { uint16_t op, result, a, b, c, d; } step;
      typedef struct {
        int inputs, outputs, constants, steps, registers;
        const uint16_t *results; const double *values; const step *code;
      } step_table;
      OUTLINE void run_steps(KERNEL_PARAMETERS, const step_table *table);
      """
          .formatted(Arrays.stream(Op.values()).map(Op::name).collect(Collectors.joining(", ")));

  private StepTable() {}

  static String body(Kernel kernel) {
    RegisterCode code = new RegisterCode(kernel, true);
    StringBuilder text = new StringBuilder("  static const uint16_t results[] = {");
    Arrays.stream(code.outputs).forEach(register -> text.append(register).append(','));
    text.append("};\n  static const double values[] = {");
    for (DD constant : kernel.constants()) {
      text.append(constant.hi()).append(',').append(constant.lo()).append(',');
    }
    text.append("0};\n  static const step code[] = {\n");
    for (int i = 0; i < code.ops.length; i++) {
      text.append("    {").append(code.ops[i]);
      for (int k = 0; k < RegisterCode.WORDS; k++) {
        text.append(',').append(code.registers[RegisterCode.WORDS * i + k]);
      }
      text.append("},\n");
    }
    text.append("    {0}};\n  static const step_table table = {");
    int[] sizes = {
      kernel.inputs(), code.outputs.length, kernel.constants().size(), code.ops.length, code.size
    };
    Arrays.stream(sizes).forEach(size -> text.append(size).append(", "));
    return text + "results, values, code};\n  run_steps(KERNEL_ARGUMENTS, &table);\n";
  }
}
