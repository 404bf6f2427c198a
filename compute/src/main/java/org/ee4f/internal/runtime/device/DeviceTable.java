package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.device.Dataflow.Node;
import org.ee4f.internal.runtime.device.Timetable.Stage;
import org.ee4f.internal.trace.Precision;

/**
 * A computation as the device's driver reads it; {@code driver.h} describes the words.
 *
 * @param slots the size of a point's workspace, which holds no shared slots
 */
public record DeviceTable(int[] words, int slots) {
  private static final int HEADER = 5;
  private static final int END_OF_STAGE = -1;

  /** Shares the calls out and gives each value a slot. */
  public static DeviceTable of(Dataflow flow, BlockShape shape) {
    List<Stage> stages = Timetable.stages(flow, shape);
    Placement placement = new Placement(flow, stages, shape);
    List<IntStream.Builder> streams =
        Stream.generate(IntStream::builder).limit(shape.workers()).toList();
    for (Stage stage : stages) {
      for (Timetable.Turn turn : stage.turns()) {
        for (int seat = 0; seat < shape.team(); seat++) {
          int worker = turn.team() * shape.team() + seat;
          Node call = turn.calls().get(worker);
          streams.get(worker).add(call == null ? flow.kernels().size() : call.kernel());
          if (call != null) {
            Arrays.stream(call.arguments()).map(placement::operand).forEach(streams.get(worker));
            Arrays.stream(call.results()).map(placement::operand).forEach(streams.get(worker));
          }
        }
      }
      streams.forEach(stream -> stream.add(END_OF_STAGE));
    }
    List<int[]> calls = streams.stream().map(stream -> stream.build().toArray()).toList();
    IntStream.Builder words = IntStream.builder();
    words.add(stages.size()).add(flow.inputs().length).add(flow.outputs().length);

    int start = HEADER + shape.workers() + flow.outputs().length;
    words.add(placement.slots()).add(flow.shared());
    for (int[] stream : calls) {
      words.add(start);
      start += stream.length;
    }
    Arrays.stream(flow.outputs()).map(placement::operand).forEach(words);
    calls.forEach(stream -> Arrays.stream(stream).forEach(words));

    return new DeviceTable(words.build().toArray(), placement.slots());
  }

  /** Returns the shared slots as they lie on the device: at least one number, for allocators. */
  public static double[] sharedSlots(List<DD> shared, Precision precision, BlockShape shape) {
    int lanes = shape.lanes();
    int parts = BlockShape.slotBytes(precision) / Double.BYTES;
    double[] numbers = new double[Math.max(1, shared.size() * parts * lanes)];
    for (int i = 0; i < shared.size() * parts; i++) {
      DD value = shared.get(i / parts);
      Arrays.fill(numbers, i * lanes, (i + 1) * lanes, i % parts == 0 ? value.hi() : value.lo());
    }
    return numbers;
  }

  /**
   * Returns the words of a table without work, with which a launch touches no buffer. A driver
   * takes the memory for a kernel's stack at its first launch, and that has to come before the
   * batches are sized.
   */
  public static int[] idle() {
    return new int[HEADER + BlockShape.MAX_THREADS];
  }
}
