package org.ee4f.internal.runtime.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Schedule;

/**
 * The calls of a schedule on values that are written once, so that they can be put in another
 * order. Values below {@code shared} are the shared slots, and all are below {@code values}.
 */
public record Dataflow(
    List<Kernel> kernels, int shared, int values, int[] inputs, List<Node> calls, int[] outputs) {
  /** One call. */
  public record Node(int kernel, int[] arguments, int[] results) {}

  /** Undoes the reuse of slots. */
  public static Dataflow of(Schedule schedule) {
    int[] valueIn = IntStream.range(0, schedule.slots()).toArray();
    int values = schedule.shared() + schedule.inputs();
    int[] inputs = IntStream.range(schedule.shared(), values).toArray();
    int[] table = schedule.table();
    List<Node> calls = new ArrayList<>();
    int at = 0;
    while (at < table.length) {
      int number = table[at++];
      Kernel kernel = schedule.kernels().get(number);
      Node call = new Node(number, new int[kernel.inputs()], new int[kernel.outputs().size()]);
      for (int i = 0; i < call.arguments.length; i++) {
        call.arguments[i] = valueIn[table[at++]];
      }
      for (int i = 0; i < call.results.length; i++) {
        call.results[i] = values++;
        valueIn[table[at++]] = call.results[i];
      }
      calls.add(call);
    }
    int[] outputs = Arrays.stream(schedule.outputs()).map(slot -> valueIn[slot]).toArray();
    return new Dataflow(schedule.kernels(), schedule.shared(), values, inputs, calls, outputs);
  }

  /** Returns another computation on the same kernels and values. */
  Dataflow part(int[] partInputs, List<Node> partCalls, int[] partOutputs) {
    return new Dataflow(kernels, shared, values, partInputs, partCalls, partOutputs);
  }
}
