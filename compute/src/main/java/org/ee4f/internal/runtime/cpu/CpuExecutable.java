package org.ee4f.internal.runtime.cpu;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.Pool;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** A compiled schedule with its table in native memory, and a workspace for each thread. */
final class CpuExecutable implements Executable {
  /** The points of one native call. */
  private static final int CHUNK = 1024;

  /** The distance between columns: no power of two, so that they use different cache sets. */
  private static final int STRIDE = CHUNK + 8;

  private static final int NO_KERNEL = -1;

  static final int CACHE_LINE = 64;

  record Workspace(Memory memory, Pointer slots, Pointer columns, DoubleBuffer numbers) {}

  private final Schedule schedule;
  private final Function run;
  private final int lanes;
  private final int parts;
  private final Pointer code;
  private final int outputCount;
  private final Memory table;
  private final Memory ownPlaces;
  private final Pool<Workspace> workspaces;

  CpuExecutable(
      NativeLibrary runtime,
      Pointer code,
      Schedule schedule,
      Precision precision,
      List<DD> shared) {
    this.schedule = schedule;
    run = runtime.getFunction("ee4f_run");
    lanes = runtime.getFunction("ee4f_lanes").invokeInt(new Object[0]);
    this.code = code;
    parts = precision.parts();
    int slotBytes = Double.BYTES * lanes * parts;
    table = copy(schedule.table(slotBytes));
    table.setInt(table.size() - Integer.BYTES, NO_KERNEL);
    outputCount = schedule.outputs().length;
    ownPlaces =
        places(
            IntStream.range(0, schedule.inputs()).map(i -> i * STRIDE).toArray(),
            IntStream.range(0, outputCount).map(i -> (schedule.inputs() + i) * STRIDE).toArray());
    double[] values =
        shared.stream().flatMapToDouble(x -> DoubleStream.of(x.hi(), x.lo())).toArray();
    Function share = runtime.getFunction("ee4f_share");
    workspaces =
        new Pool<>(
            () -> {
              Workspace workspace = allocate((long) slotBytes * schedule.slots());
              share.invokeVoid(new Object[] {workspace.slots(), parts, values, shared.size()});
              return workspace;
            });
  }

  /** Returns the argument {@code places} of ee4f_run, for columns that start at some positions. */
  Memory places(int[] inputs, int[] outputs) {
    int[] head = {parts, schedule.shared(), schedule.inputs(), outputCount};
    return copy(
        Stream.of(head, inputs, outputs, schedule.outputs())
            .flatMapToInt(Arrays::stream)
            .toArray());
  }

  Pointer code() {
    return code;
  }

  Pointer table() {
    return table;
  }

  Pool<Workspace> workspaces() {
    return workspaces;
  }

  /** Leaves room for one more. */
  static Memory copy(int[] values) {
    Memory memory = new Memory((long) Integer.BYTES * (values.length + 1));
    memory.write(0, values, 0, values.length);
    return memory;
  }

  private Workspace allocate(long slotBytes) {
    long columnBytes = (long) Double.BYTES * STRIDE * (schedule.inputs() + outputCount);
    Memory memory = new Memory(CACHE_LINE + columnBytes + slotBytes);
    Pointer columns = memory.align(CACHE_LINE);
    DoubleBuffer numbers =
        columns.getByteBuffer(0, columnBytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    return new Workspace(memory, columns.share(columnBytes), columns, numbers);
  }

  @Override
  public void run(double[][] inputs, double[][] outputs, int from, int to) {
    if (!table.valid()) {
      throw new IllegalStateException("the kernels are closed");
    }
    try {
      workspaces.use(
          workspace -> {
            for (int start = from; start < to; start += CHUNK) {
              runChunk(workspace, inputs, outputs, start, Math.min(CHUNK, to - start));
            }
          });
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private void runChunk(
      Workspace workspace, double[][] inputs, double[][] outputs, int start, int count) {
    DoubleBuffer numbers = workspace.numbers();
    for (int i = 0; i < schedule.inputs(); i++) {
      numbers.put(i * STRIDE, inputs[i], start, count);
      for (int spare = count; spare % lanes != 0; spare++) {
        numbers.put(i * STRIDE + spare, inputs[i][start]);
      }
    }
    Object[] arguments = {code, workspace.slots(), table, ownPlaces, workspace.columns(), count};
    KernelClock.time(() -> run.invokeVoid(arguments));
    for (int i = 0; i < outputCount; i++) {
      numbers.get((schedule.inputs() + i) * STRIDE, outputs[i], start, count);
    }
  }

  @Override
  public void close() {
    workspaces.drain(workspace -> workspace.memory().close());
    table.close();
    ownPlaces.close();
  }
}
