package org.ee4f.internal.runtime.device;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** A schedule's kernels, tables and shared slots on a device. */
public final class LoadedSchedule<B, K> implements Device.Resident {
  /**
   * An array on the device, with number i of point p at first + i·numberStep + p·pointStep. With
   * the step 0, the places of a launch say where each number's column starts.
   */
  record Strided<B>(B buffer, int first, int numberStep, int pointStep) {}

  /** Where a launch finds its numbers; driver.h describes {@code places} and {@code data}. */
  record Operands<B>(Strided<B> from, Strided<B> to, B places, B data) {
    private Operands<B> between(Strided<B> otherFrom, Strided<B> otherTo) {
      return new Operands<>(otherFrom, otherTo, places, data);
    }
  }

  /** Queues the computation for whole groups of points. */
  interface Computation<B> {
    void start(int points, B workspace, Operands<B> operands);
  }

  private final Device<B, K> device;
  private final Device.Code<K> code;
  private final Optional<Contraction> contraction;
  private final Releases releases;

  /** One for each launch. */
  private final List<B> tables;

  private final B sharedSlots;

  // The bytes that each point needs in each buffer.
  private final long inputBytes;
  private final long workspaceBytes;
  private final long outputBytes;

  /** Takes whether dot products are left to the queue, between two launches. */
  public LoadedSchedule(
      Device<B, K> device,
      Device.Code<K> code,
      Schedule schedule,
      Precision precision,
      List<DD> shared,
      boolean contracts,
      Releases releases) {
    this.device = device;
    this.code = code;
    this.releases = releases;
    Dataflow flow = Dataflow.of(schedule);
    contraction = contracts ? Contraction.of(flow) : Optional.empty();
    List<DeviceTable> passes =
        contraction.map(cut -> List.of(cut.head(), cut.tail())).orElse(List.of(flow)).stream()
            .map(part -> DeviceTable.of(part, code.shape()))
            .toList();
    tables = passes.stream().map(pass -> device.upload(pass.words(), releases)).toList();
    sharedSlots = device.upload(DeviceTable.sharedSlots(shared, precision, code.shape()), releases);
    long slots = passes.stream().mapToLong(DeviceTable::slots).max().orElseThrow();
    inputBytes = Device.bytes(flow.inputs().length);
    workspaceBytes = slots * BlockShape.slotBytes(precision);
    outputBytes = Device.bytes(flow.outputs().length);
    if (device.isGpu()) {
      growStack();
    }
  }

  private void growStack() {
    try (Releases owned = new Releases()) {
      B idle = device.upload(DeviceTable.idle(), owned);
      WorkQueue<B, K> queue = device.openQueue(owned);
      queue.finishOnRelease(owned);
      Strided<B> unused = new Strided<>(idle, 0, 1, 1);
      pass(queue.launcher(code), idle)
          .start(group(), idle, new Operands<>(unused, unused, idle, idle));
      queue.awaitFirstLaunch();
    }
  }

  long workspaceBytes() {
    return workspaceBytes;
  }

  /** Prepares the computation on a queue, for up to that many points. */
  Computation<B> on(WorkQueue<B, K> queue, int mostPoints) {
    WorkQueue.Launcher launcher = queue.launcher(code);
    Computation<B> head = pass(launcher, tables.get(0));
    if (contraction.isEmpty()) {
      return head;
    }
    Contraction cut = contraction.get();
    Computation<B> tail = pass(launcher, tables.get(1));
    WorkQueue.Products<B> products = queue.products(cut, mostPoints);
    Strided<B> rows = new Strided<>(products.rows(), 0, 1, cut.rowLength());
    Strided<B> sums = new Strided<>(products.rows(), cut.firstSum(), 1, cut.rowLength());
    return (points, workspace, all) -> {
      head.start(points, workspace, all.between(all.from, rows));
      products.add().accept(points);
      tail.start(points, workspace, all.between(sums, all.to));
    };
  }

  /** The arguments are those of driver.h. */
  private Computation<B> pass(WorkQueue.Launcher launcher, B table) {
    return (points, workspace, operands) -> {
      List<Object> arguments = new ArrayList<>(List.of(table, sharedSlots, workspace));
      for (Strided<B> array : List.of(operands.from, operands.to)) {
        arguments.addAll(List.of(array.buffer, array.first, array.numberStep, array.pointStep));
      }
      arguments.addAll(List.of(operands.places, operands.data));
      launcher.launch(points, arguments);
    };
  }

  @Override
  public String device() {
    return device.label();
  }

  @Override
  public int group() {
    return code.shape().points();
  }

  @Override
  public long roomForPoints() {
    long rowBytes = Device.bytes(contraction.map(Contraction::rowLength).orElse(0));
    long bytes = inputBytes + workspaceBytes + rowBytes + outputBytes;
    return device.roomForBuffers(bytes) / Math.max(1, bytes);
  }

  @Override
  public Device.Channel open(int points) {
    return Releases.owner(owned -> new Batches(points, owned));
  }

  @Override
  public void close() {
    releases.close();
  }

  /** A queue with its workspace and its pinned buffers. */
  private final class Batches implements Device.Channel {
    private final Releases owned;
    private final WorkQueue<B, K> queue;
    private final B workspace;
    private final WorkQueue.Mirror<B> inputs;
    private final WorkQueue.Mirror<B> outputs;
    private final Computation<B> computation;

    Batches(int points, Releases owned) {
      this.owned = owned;
      queue = device.openQueue(owned);
      workspace = queue.allocate(points * workspaceBytes, owned);
      inputs = queue.inbound(points * inputBytes);
      outputs = queue.outbound(points * outputBytes);
      computation = on(queue, points);
      queue.finishOnRelease(owned);
    }

    @Override
    public DoubleBuffer inputs() {
      return inputs.pinned();
    }

    @Override
    public DoubleBuffer outputs() {
      return outputs.pinned();
    }

    @Override
    public void start(int points) {
      inputs.copy().accept(points * inputBytes);
      Strided<B> from = new Strided<>(inputs.buffer(), 0, points, 1);
      Strided<B> to = new Strided<>(outputs.buffer(), 0, points, 1);
      // Neither places nor a table are read, so any buffer serves for them.
      computation.start(points, workspace, new Operands<>(from, to, tables.get(0), sharedSlots));
      outputs.copy().accept(points * outputBytes);
      queue.submit();
    }

    @Override
    public void await() {
      queue.await();
    }

    @Override
    public void close() {
      owned.close();
    }
  }
}
