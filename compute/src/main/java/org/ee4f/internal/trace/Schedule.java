package org.ee4f.internal.trace;

import java.util.List;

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

  Schedule(List<Kernel> kernels, int[] table, int shared, int inputs, int slots, int[] outputs) {
    this.kernels = List.copyOf(kernels);
    this.table = table;
    this.shared = shared;
    this.inputs = inputs;
    this.slots = slots;
    this.outputs = outputs;
  }

  /** Returns the kernels, before they are {@linkplain Kernel#specialised specialised}. */
  public List<Kernel> kernels() {
    return kernels;
  }

  /** Returns a copy of the table. */
  public int[] table() {
    return table.clone();
  }

  /** Returns a copy of the table with every slot multiplied by a stride. */
  public int[] table(int stride) {
    int[] scaled = table();
    for (int at = 0; at < scaled.length; at += 1 + kernels.get(table[at]).operands()) {
      for (int i = kernels.get(table[at]).operands(); i > 0; i--) {
        scaled[at + i] = Math.multiplyExact(scaled[at + i], stride);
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
