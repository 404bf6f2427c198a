package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Hands out the inputs of a {@link Program}, and makes one of the expressions that were built on
 * them. Only what the outputs need is kept. Arithmetic outside a {@link Routine} costs one call for
 * each operation, which is free only where it depends on settings alone.
 */
public final class ProgramBuilder {
  /** Compile time grows faster than the length of a kernel. */
  static final int UNROLLED_KERNEL = 2000;

  private final List<Real> inputs = new ArrayList<>();

  /** Returns the next number that each point brings. */
  public Real input() {
    inputs.add(Real.leaf(new Source.Input(inputs.size())));
    return inputs.get(inputs.size() - 1);
  }

  /** Returns the next few numbers that each point brings. */
  public List<Real> inputs(int count) {
    List<Real> next = new ArrayList<>();
    while (next.size() < count) {
      next.add(input());
    }
    return next;
  }

  /** Returns the program that computes the outputs. */
  public Program build(List<Real> outputs) {
    return assemble(inputs, outputs, 1);
  }

  /**
   * Returns the same as a few long kernels, with all routines inlined. That is faster for a small
   * program, whose values then stay in registers.
   */
  public Program buildUnrolled(List<Real> outputs) {
    return assemble(inputs, Inlining.of(outputs), UNROLLED_KERNEL);
  }

  /** The inputs may be any values; what they are computed from is left out. */
  static Program assemble(List<Real> inputs, List<Real> outputs, int operationsInAKernel) {
    Set<Real> varying = new HashSet<>(inputs);
    List<Real> forEachPoint = new ArrayList<>();
    List<Real> once = new ArrayList<>();
    List<Real> constants = new ArrayList<>();
    Set<Real> shared = new LinkedHashSet<>();
    Map<String, Real> settings = new TreeMap<>();
    for (Real value : Graph.ordered(outputs, Set.copyOf(inputs)::contains)) {
      List<Real> operands = value.source().operands();
      if (value.varies()
          || operands.stream().anyMatch(varying::contains)
          || dependsOnPrecision(value)) {
        varying.add(value);
        forEachPoint.add(value);
        operands.stream().filter(x -> !varying.contains(x)).forEach(shared::add);
      } else if (value.source() instanceof Source.Constant) {
        constants.add(value);
      } else if (value.source() instanceof Source.Setting setting) {
        settings.put(setting.name(), value);
      } else {
        once.add(value);
      }
    }
    outputs.stream().filter(x -> !varying.contains(x)).forEach(shared::add);
    List<Real> sharedList = List.copyOf(shared);
    return new Program(
        List.copyOf(settings.keySet()),
        constants.stream().map(x -> ((Source.Constant) x.source()).value()).toList(),
        Scheduler.schedule(constants, List.copyOf(settings.values()), once, sharedList, 1)
            .specialised(Precision.DOUBLE_DOUBLE),
        Scheduler.schedule(sharedList, inputs, forEachPoint, outputs, operationsInAKernel));
  }

  /** The setup always runs in double-double, so it must not make this choice for the points. */
  private static boolean dependsOnPrecision(Real value) {
    return value.equals(Real.ROUNDOFF);
  }
}
