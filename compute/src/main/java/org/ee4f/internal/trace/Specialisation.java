package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Kernel.Step;

/**
 * Fits a kernel to one precision: drops the code of the other, and fuses each product that is used
 * once into its sum. Compilers are not allowed to fuse, so all back ends round alike.
 */
final class Specialisation {
  private final Kernel kernel;
  private final int first;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> outputs;

  Specialisation(Kernel kernel, Precision precision) {
    this.kernel = kernel;
    this.first = kernel.firstStep();
    int[] chosen = IntStream.range(0, first + kernel.steps().size()).toArray();
    for (Step step : kernel.steps()) {
      List<Integer> operands = renumbered(step.operands(), chosen);
      if (step.op() == Op.BY_PRECISION) {
        chosen[first + steps.size()] = operands.get(precision == Precision.DOUBLE ? 0 : 1);
      }
      steps.add(new Step(step.op(), operands));
    }
    outputs = renumbered(kernel.outputs(), chosen);
    int[] uses = countUses();
    steps.replaceAll(step -> fused(step, uses));
  }

  Kernel result() {
    int[] uses = countUses();
    int[] numbers = IntStream.range(0, uses.length).toArray();
    List<Step> live = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (uses[first + i] > 0) {
        numbers[first + i] = first + live.size();
        live.add(new Step(steps.get(i).op(), renumbered(steps.get(i).operands(), numbers)));
      }
    }
    return new Kernel(
        kernel.name(),
        kernel.kind(),
        kernel.inputs(),
        kernel.constants(),
        live,
        renumbered(outputs, numbers));
  }

  private int[] countUses() {
    int[] uses = new int[first + steps.size()];
    outputs.forEach(output -> uses[output]++);
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (uses[first + i] > 0) {
        steps.get(i).operands().forEach(operand -> uses[operand]++);
      }
    }
    return uses;
  }

  private Step fused(Step step, int[] uses) {
    if (step.op() != Op.ADD && step.op() != Op.SUBTRACT) {
      return step;
    }
    int left = step.operands().get(0);
    int right = step.operands().get(1);
    boolean adds = step.op() == Op.ADD;
    if (isLoneProduct(right, uses) && (right > left || !isLoneProduct(left, uses))) {
      return fuse(adds ? Op.MULTIPLY_ADD : Op.SUBTRACT_PRODUCT, right, left);
    }
    if (isLoneProduct(left, uses)) {
      return fuse(adds ? Op.MULTIPLY_ADD : Op.MULTIPLY_SUBTRACT, left, right);
    }
    return step;
  }

  private boolean isLoneProduct(int value, int[] uses) {
    return value >= first && uses[value] == 1 && steps.get(value - first).op() == Op.MULTIPLY;
  }

  private Step fuse(Op op, int product, int other) {
    List<Integer> factors = steps.get(product - first).operands();
    return new Step(op, List.of(factors.get(0), factors.get(1), other));
  }

  private static List<Integer> renumbered(List<Integer> values, int[] numbers) {
    return values.stream().map(value -> numbers[value]).toList();
  }
}
