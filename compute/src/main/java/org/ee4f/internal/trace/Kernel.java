package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * Straight-line code. Its values are numbered: the inputs, then the constants, then one for each
 * step.
 */
public final class Kernel {
  /** One operation on earlier values. */
  public record Step(Op op, List<Integer> operands) {}

  /** How the steps are run. */
  public enum Kind {
    /** In the precision of the program. */
    PLAIN,
    /** In double-double, even in a double program. */
    EXTENDED,
    /** All outputs are 0 unless the first input is positive, so a back end may skip the steps. */
    GUARDED
  }

  /** A kernel cut out of an expression, and the values that its inputs stand for. */
  record Cut(Kernel kernel, List<Real> arguments) {}

  private final String name;
  private final Kind kind;
  private final int inputs;
  private final List<DD> constants;
  private final List<Step> steps;
  private final List<Integer> outputs;
  private @Nullable Fingerprint id;

  Kernel(
      String name,
      Kind kind,
      int inputs,
      List<DD> constants,
      List<Step> steps,
      List<Integer> outputs) {
    this.name = name;
    this.kind = kind;
    this.inputs = inputs;
    this.constants = constants;
    this.steps = steps;
    this.outputs = outputs;
  }

  /** Makes a kernel of operations that are listed after their operands. */
  static Cut cut(String name, Kind kind, List<Real> operations, List<Real> results) {
    return cut(name, kind, List.of(), operations, results);
  }

  /** Does the same, with some values as the first inputs. */
  static Cut cut(
      String name, Kind kind, List<Real> leading, List<Real> operations, List<Real> results) {
    Set<Real> inside = Set.copyOf(operations);
    Set<Real> arguments = new LinkedHashSet<>(leading);
    Map<Real, Integer> numbers = new HashMap<>();
    Set<Real> literals = new LinkedHashSet<>();
    List<DD> constants = new ArrayList<>();
    for (Real operation : operations) {
      for (Real operand : operation.source().operands()) {
        if (operand.source() instanceof Source.Constant constant) {
          if (literals.add(operand)) {
            constants.add(constant.value());
          }
        } else if (!inside.contains(operand)) {
          arguments.add(operand);
        }
      }
    }
    arguments.forEach(value -> numbers.put(value, numbers.size()));
    literals.forEach(value -> numbers.put(value, numbers.size()));
    List<Step> steps = new ArrayList<>();
    for (Real value : operations) {
      Source.Operation operation = (Source.Operation) value.source();
      steps.add(new Step(operation.op(), numbered(operation.operands(), numbers)));
      numbers.put(value, numbers.size());
    }
    return new Cut(
        new Kernel(name, kind, arguments.size(), constants, steps, numbered(results, numbers)),
        List.copyOf(arguments));
  }

  private static List<Integer> numbered(List<Real> values, Map<Real, Integer> numbers) {
    return values.stream().map(value -> Objects.requireNonNull(numbers.get(value))).toList();
  }

  /** Returns the code that runs in a program of the given precision, with products fused. */
  public Kernel specialised(Precision precision) {
    return new Specialisation(this, precisionIn(precision)).result();
  }

  /** Returns the precision of the steps in a program of the given precision. */
  public Precision precisionIn(Precision program) {
    return kind == Kind.EXTENDED ? Precision.DOUBLE_DOUBLE : program;
  }

  /** Returns the name of the routine that the kernel was first cut from. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public int inputs() {
    return inputs;
  }

  public List<DD> constants() {
    return constants;
  }

  public List<Step> steps() {
    return steps;
  }

  /** Returns the numbers of the values that are stored. */
  public List<Integer> outputs() {
    return outputs;
  }

  /** Returns for each of those values the outputs that it is stored in. */
  public Map<Integer, List<Integer>> outputsOfValues() {
    return IntStream.range(0, outputs.size()).boxed().collect(Collectors.groupingBy(outputs::get));
  }

  /** Returns the number of the first step's value. */
  public int firstStep() {
    return inputs + constants.size();
  }

  /** Returns how many slots a call names: the inputs, then the outputs. */
  public int operands() {
    return inputs + outputs.size();
  }

  /** It is found when first needed, which for a stored or a specialised kernel is never. */
  Fingerprint id() {
    Fingerprint code = id;
    if (code == null) {
      code =
          Fingerprint.of(kind == Kind.PLAIN ? "kernel" : kind.name().toLowerCase(Locale.ROOT))
              .and(inputs)
              .and(constants);
      for (Step step : steps) {
        code = code.and(-1L - step.op().ordinal());
        for (int operand : step.operands()) {
          code = code.and(operand);
        }
      }
      for (int output : outputs) {
        code = code.and(output);
      }
      id = code;
    }
    return code;
  }
}
