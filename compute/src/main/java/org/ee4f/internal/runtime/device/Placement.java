package org.ee4f.internal.runtime.device;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.device.Dataflow.Node;
import org.ee4f.internal.runtime.device.Timetable.Stage;

/**
 * Gives each value a slot, in shared memory if it is short-lived and there is room. A slot is free
 * again only after the barrier that follows its last use. The slot freed last is reused first,
 * since it is still in the cache.
 */
final class Placement {
  /** Operands from here on are in shared memory, as in {@code slots.h}. */
  static final int NEAR = 1 << 30;

  /** The most stages that a value in shared memory waits for its last use. */
  private static final int SHORT_LIFE = 4;

  /** Slots of one kind of memory. */
  private static final class Pool {
    private final Deque<Integer> free = new ArrayDeque<>();
    private int size;
  }

  private final BlockShape shape;
  private final int[] operands;
  private final int[] lastStage;
  private final List<IntStream.Builder> dying;
  private final Pool near = new Pool();
  private final Pool far = new Pool();

  Placement(Dataflow flow, List<Stage> stages, BlockShape shape) {
    this.shape = shape;
    operands = IntStream.range(0, flow.values()).map(value -> value - flow.shared()).toArray();
    lastStage = new int[flow.values()];
    dying = Stream.generate(IntStream::builder).limit(stages.size() + 1L).toList();
    for (int number = 0; number < stages.size(); number++) {
      for (Node call : stages.get(number).calls()) {
        keep(call.arguments(), number);
        keep(call.results(), number);
      }
    }
    keep(flow.outputs(), stages.size());
    Arrays.stream(flow.inputs()).forEach(value -> allocate(value, far, 0));
    for (int number = 0; number < stages.size(); number++) {
      for (Node call : stages.get(number).calls()) {
        for (int value : call.results()) {
          boolean hasRoom = !near.free.isEmpty() || near.size < shape.nearSlots();
          boolean isNear = hasRoom && lastStage[value] - number <= SHORT_LIFE;
          allocate(value, isNear ? near : far, isNear ? NEAR : 0);
        }
      }
      dying
          .get(number)
          .build()
          .forEach(operand -> (operand >= NEAR ? near : far).free.push(operand));
    }
  }

  private void keep(int[] values, int stage) {
    for (int value : values) {
      lastStage[value] = stage;
    }
  }

  private void allocate(int value, Pool pool, int start) {
    operands[value] =
        pool.free.isEmpty()
            ? start + Math.multiplyExact(pool.size++, shape.width())
            : pool.free.pop();
    dying.get(lastStage[value]).add(operands[value]);
  }

  /** Returns what the table has for a value. It is negative for a shared slot. */
  int operand(int value) {
    return operands[value];
  }

  /** Returns the slots of a point in global memory. */
  int slots() {
    return far.size;
  }
}
