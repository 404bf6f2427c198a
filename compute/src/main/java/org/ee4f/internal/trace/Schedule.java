package org.ee4f.internal.trace;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Kernel calls on numbered slots of a workspace, as one table.
 *
 * <p>The first {@code shared} slots hold the same numbers for all points and are never written. A
 * point's inputs follow them. Each call in the table is the number of a kernel, the slots of its
 * inputs, and the slots of its outputs, which differ from those of its inputs.
 */
public final class Schedule {
  private final List<Kernel> kernels;
  private final int[] table;
  private final int shared;
  private final int inputs;
  private final int slots;
  private final int[] outputs;
  private final String id;

  Schedule(List<Kernel> kernels, int[] table, int shared, int inputs, int slots, int[] outputs) {
    this(
        kernels,
        table,
        shared,
        inputs,
        slots,
        outputs,
        id(kernels, IntStream.of(shared, inputs, slots), table, outputs));
  }

  Schedule(
      List<Kernel> kernels,
      int[] table,
      int shared,
      int inputs,
      int slots,
      int[] outputs,
      String id) {
    this.kernels = List.copyOf(kernels);
    this.table = table;
    this.shared = shared;
    this.inputs = inputs;
    this.slots = slots;
    this.outputs = outputs;
    this.id = id;
  }

  private static String id(List<Kernel> kernels, IntStream sizes, int[] table, int[] outputs) {
    Fingerprint code = Fingerprint.of("schedule");
    for (Kernel kernel : kernels) {
      code = code.and(kernel.id());
    }
    for (int[] words : List.of(sizes.toArray(), table, outputs)) {
      for (int word : words) {
        code = code.and(word);
      }
    }
    return code.toString();
  }

  /** Returns a name that follows from its content, so that equal schedules share their library. */
  public String id() {
    return id;
  }

  public List<Kernel> kernels() {
    return kernels;
  }

  /** Returns the same calls of kernels that are {@linkplain Kernel#specialised specialised}. */
  public Schedule specialised(Precision precision) {
    List<Kernel> fitted = kernels.stream().map(x -> x.specialised(precision)).toList();
    return new Schedule(fitted, table, shared, inputs, slots, outputs, id + precision);
  }

  /** Returns a copy of the table. */
  public int[] table() {
    return table.clone();
  }

  /** Returns a copy of the table with every slot multiplied by a stride. */
  public int[] table(int stride) {
    Objects.checkIndex(slots, Integer.MAX_VALUE / stride);
    int[] scaled = table();
    for (int at = 0; at < scaled.length; ) {
      for (int end = at + kernels.get(table[at++]).operands(); at <= end; at++) {
        scaled[at] *= stride;
      }
    }
    return scaled;
  }

  /** Returns how often each kernel is called for a point. */
  public int[] callCounts() {
    int[] counts = new int[kernels.size()];
    for (int at = 0; at < table.length; at += 1 + kernels.get(table[at]).operands()) {
      counts[table[at]]++;
    }
    return counts;
  }

  public int shared() {
    return shared;
  }

  public int inputs() {
    return inputs;
  }

  /** Returns the size of the workspace. */
  public int slots() {
    return slots;
  }

  /** Returns the slots that hold the results after the last call. */
  public int[] outputs() {
    return outputs.clone();
  }
}
