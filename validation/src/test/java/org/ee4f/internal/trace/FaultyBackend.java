package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;

/**
 * A back end whose kernels of one routine are slightly wrong in double precision: their first
 * result is too large by a factor.
 */
public record FaultyBackend(Backend inner, String routine, double factor) implements Backend {
  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public Executable load(Schedule sound, Precision precision, List<DD> shared) {
    List<Kernel> kernels =
        sound.kernels().stream()
            .map(x -> precision == Precision.DOUBLE && x.name().equals(routine) ? spoiled(x) : x)
            .toList();
    Schedule spoiled =
        new Schedule(
            kernels, sound.table(), sound.shared(), sound.inputs(), sound.slots(), sound.outputs());
    return inner.load(spoiled, precision, shared);
  }

  /** The new constant moves the values of all steps up by one. */
  private Kernel spoiled(Kernel kernel) {
    int constant = kernel.firstStep();
    List<DD> constants = new ArrayList<>(kernel.constants());
    constants.add(DD.of(factor));
    List<Kernel.Step> steps = new ArrayList<>();
    kernel.steps().forEach(x -> steps.add(new Kernel.Step(x.op(), moved(x.operands(), constant))));
    List<Integer> outputs = new ArrayList<>(moved(kernel.outputs(), constant));
    steps.add(new Kernel.Step(Op.MULTIPLY, List.of(outputs.get(0), constant)));
    outputs.set(0, constant + steps.size());
    return new Kernel(kernel.name(), kernel.kind(), kernel.inputs(), constants, steps, outputs);
  }

  private static List<Integer> moved(List<Integer> values, int first) {
    return values.stream().map(value -> value < first ? value : value + 1).toList();
  }

  @Override
  public void close() {
    inner.close();
  }

  @Override
  public Sheet openSheet(int numbers) {
    return inner.openSheet(numbers);
  }
}
