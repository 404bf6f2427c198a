package org.ee4f.internal.runtime.cpu;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.Sheet;

/** A sheet in native memory. Work is queued, as on a device, so that one native call does much. */
final class CpuSheet implements Sheet {
  private static final int QUEUE_LENGTH = 512;

  /** The fields of a command in runtime.c. */
  private static final int FIELDS = 7;

  private final Function drain;
  private final Memory memory;
  private final Pointer start;
  private final DoubleBuffer numbers;
  private final Memory queue = new Memory((long) Long.BYTES * FIELDS * QUEUE_LENGTH);
  private final long[] commands = new long[FIELDS * QUEUE_LENGTH];
  private final Map<CpuExecutable, CpuExecutable.Workspace> workspaces = new HashMap<>();
  private final List<Memory> bound = new ArrayList<>();
  private int queued;

  CpuSheet(Function drain, int size) {
    this.drain = drain;
    long bytes = (long) Double.BYTES * size;
    memory = new Memory(CpuExecutable.CACHE_LINE + bytes);
    memory.clear();
    start = memory.align(CpuExecutable.CACHE_LINE);
    numbers = start.getByteBuffer(0, bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  @Override
  public Launch bind(Executable executable, int[] inputs, int[] outputs, int mostRows) {
    CpuExecutable program = (CpuExecutable) executable.onOneThread();
    long code = Pointer.nativeValue(program.code());
    long slots =
        Pointer.nativeValue(
            workspaces.computeIfAbsent(program, x -> x.workspaces().take()).slots());
    long table = Pointer.nativeValue(program.table());
    long places = keep(program.places(inputs, outputs));
    return rows -> enqueue(code, slots, table, places, 0, rows, 0);
  }

  @Override
  public Chore bind(int[] words) {
    long address = keep(CpuExecutable.copy(words));
    return (threads, rows, value) -> enqueue(0, 0, 0, address, threads, rows, value);
  }

  private long keep(Memory words) {
    bound.add(words);
    return Pointer.nativeValue(words);
  }

  private void enqueue(long... command) {
    System.arraycopy(command, 0, commands, FIELDS * queued, FIELDS);
    if (++queued == QUEUE_LENGTH) {
      drain();
    }
  }

  private void drain() {
    if (queued > 0) {
      queue.write(0, commands, 0, FIELDS * queued);
      KernelClock.time(() -> drain.invokeVoid(new Object[] {start, queue, queued}));
      queued = 0;
    }
  }

  @Override
  public void write(int position, double[] values) {
    drain();
    numbers.put(position, values);
  }

  @Override
  public double[] read(int position, int count) {
    drain();
    double[] values = new double[count];
    numbers.get(position, values);
    return values;
  }

  @Override
  public void close() {
    workspaces.forEach((program, workspace) -> program.workspaces().giveBack(workspace));
    workspaces.clear();
    bound.forEach(Memory::close);
    queue.close();
    memory.close();
  }
}
