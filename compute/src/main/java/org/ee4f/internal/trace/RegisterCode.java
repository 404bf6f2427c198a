package org.ee4f.internal.trace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * A specialised kernel with its values assigned to registers: the operands of a call, then the
 * constants, then temporaries that are reused as soon as they are dead.
 */
public final class RegisterCode {
  /** Each step has the register of its result and of four operands. */
  public static final int WORDS = 5;

  public final Op[] ops;
  public final int[] registers;

  /** For each output, the register that holds it at the end. */
  public final int[] outputs;

  public final int size;

  /** With {@code inPlace}, steps write straight into the slots of the outputs where they can. */
  public RegisterCode(Kernel kernel, boolean inPlace) {
    List<Kernel.Step> steps = kernel.steps();
    int first = kernel.firstStep();
    int[] lastUse = new int[first + steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      for (int operand : steps.get(i).operands()) {
        lastUse[operand] = i;
      }
    }
    int[] home = new int[lastUse.length];
    Arrays.setAll(
        home, v -> v < kernel.inputs() ? v : v < first ? v + kernel.outputs().size() : -1);
    for (int i = 0; i < kernel.outputs().size(); i++) {
      int value = kernel.outputs().get(i);
      lastUse[value] = Integer.MAX_VALUE;
      if (inPlace && home[value] < 0) {
        home[value] = kernel.inputs() + i;
      }
    }
    ops = steps.stream().map(Kernel.Step::op).toArray(Op[]::new);
    registers = new int[WORDS * steps.size()];
    Deque<Integer> free = new ArrayDeque<>();
    int next = first + kernel.outputs().size();
    for (int i = 0; i < steps.size(); i++) {
      if (home[first + i] < 0) {
        home[first + i] = free.isEmpty() ? next++ : free.pop();
      }
      registers[WORDS * i] = home[first + i];
      List<Integer> operands = steps.get(i).operands();
      for (int k = 0; k < operands.size(); k++) {
        int operand = operands.get(k);
        registers[WORDS * i + 1 + k] = home[operand];
        if (operand >= first && lastUse[operand] == i && operands.indexOf(operand) == k) {
          free.push(home[operand]);
        }
      }
    }
    outputs = kernel.outputs().stream().mapToInt(value -> home[value]).toArray();
    size = next;
  }
}
