package org.ee4f.internal.trace.source;

import java.util.function.Function;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * The kernels of a schedule as source text, between a prelude and a driver that a back end brings.
 *
 * <p>The prelude defines the type {@code real} with its {@code real_} functions, and the macros
 * INLINE, OUTLINE, KERNEL_PARAMETERS, KERNEL_ARGUMENTS, LOAD(i) and STORE(i, value). The parameters
 * include the table as {@code data}. The driver gets the type {@code slot}, the macros SLOT_OF,
 * SLOT_CONSTANT and ROUNDED that convert it, and KERNEL_CASES: the body of a switch, with the
 * driver's KERNEL_CASE(number, function, count of operands) for each kernel.
 */
public final class KernelSource {
  private static final String DOUBLE_SLOTS =
      """
      typedef real slot;
      #define SLOT_OF(a) (a)
      #define SLOT_CONSTANT(high, low) real_constant(high)
      #define ROUNDED(a) (a)
      """;

  private static final String WIDE_SLOTS =
      """
      typedef wide slot;
      #define SLOT_OF(a) widen(a)
      #define SLOT_CONSTANT(high, low) wide_constant(high, low)
      #define ROUNDED(a) (a).hi
      """;

  /** Kernels of up to this many double operations are inlined into the switch. */
  private static final int SMALL = 64;

  /** Kernels with at least this many calls have their double-double operations inlined… */
  private static final int HOT = 70;

  /** …or with this many in a double program, whose other kernels are ten times as fast… */
  private static final int HOT_IN_DOUBLE = 8;

  /** …unless they have more steps than this, which would take minutes to compile. */
  private static final int LONG = 1000;

  private KernelSource() {}

  /** Returns a whole source file. */
  public static String print(
      String prelude, Schedule schedule, Precision precision, String driver) {
    return print(
        prelude,
        schedule,
        precision,
        driver,
        "",
        x -> new KernelPrinter(x, precision, false).body());
  }

  /**
   * Does the same, with another body for each double-double kernel that is not inlined.
   *
   * @param support what those bodies need, to stand between the types and the kernels
   * @param compact gets the specialised kernel
   */
  public static String print(
      String prelude,
      Schedule schedule,
      Precision precision,
      String driver,
      String support,
      Function<Kernel, String> compact) {
    StringBuilder text = new StringBuilder(prelude).append('\n');
    text.append(Resources.text(KernelSource.class, "double-double.h")).append('\n');
    text.append(precision == Precision.DOUBLE ? DOUBLE_SLOTS : WIDE_SLOTS).append(support);
    StringBuilder cases = new StringBuilder("\n#define KERNEL_CASES");
    int[] calls = schedule.callCounts();
    for (int number = 0; number < calls.length; number++) {
      Kernel kernel = schedule.kernels().get(number).specialised(precision);
      String name = "k" + number + "_" + kernel.name().replaceAll("\\W", "_");
      boolean wide = kernel.precisionIn(precision) == Precision.DOUBLE_DOUBLE;
      if (wide && kernel.steps().stream().anyMatch(step -> step.op().isNarrow())) {
        throw new IllegalArgumentException(kernel.name() + " is for double precision only");
      }
      boolean hot =
          calls[number] >= (precision == Precision.DOUBLE ? HOT_IN_DOUBLE : HOT)
              && kernel.steps().size() <= LONG;
      boolean inline = !wide && kernel.steps().size() <= SMALL;
      text.append(inline ? "\nINLINE" : "\nOUTLINE").append(" void ").append(name);
      text.append("(KERNEL_PARAMETERS) {\n");
      text.append(
          wide && !hot ? compact.apply(kernel) : new KernelPrinter(kernel, precision, true).body());
      text.append("}\n");
      cases.append(" \\\n  KERNEL_CASE(").append(number).append(", ").append(name);
      cases.append(", ").append(kernel.operands()).append(")");
    }
    return text.append(cases).append("\n\n").append(driver).toString();
  }
}
