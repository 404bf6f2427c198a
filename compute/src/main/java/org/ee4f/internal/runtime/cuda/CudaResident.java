package org.ee4f.internal.runtime.cuda;

import java.util.List;
import java.util.Optional;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.device.BlockShape;
import org.ee4f.internal.runtime.device.Contraction;
import org.ee4f.internal.runtime.device.Dataflow;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceTable;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** A schedule's kernels, tables and shared slots on a GPU. */
final class CudaResident implements Device.Resident {
  /** A larger workspace would be many times the points that a GPU holds at once. */
  private static final long MOST_BYTES = 4L << 30;

  /**
   * An array on the device, with number i of point p at first + i·numberStep + p·pointStep. With
   * the step 0, the places of a launch say where each number's column starts.
   */
  record Strided(CUdeviceptr address, int first, int numberStep, int pointStep) {}

  /** Where a launch finds its numbers; driver.h describes {@code places} and {@code data}. */
  record Operands(Strided from, Strided to, CUdeviceptr places, CUdeviceptr data) {}

  /** The table of one launch. */
  private record Pass(CUdeviceptr table, int slots) {}

  /** The bytes that each point needs in each buffer. */
  record Footprint(long inputs, long workspace, long row, long outputs) {}

  private final Context context;
  private final CUfunction entry;
  private final Releases releases;
  private final Optional<Contraction> contraction;
  private final BlockShape shape;
  private final List<Pass> passes;
  private final CUdeviceptr sharedSlots;
  private final Footprint footprint;

  CudaResident(
      Context context,
      CUfunction entry,
      Schedule schedule,
      BlockShape shape,
      Precision precision,
      List<DD> shared,
      boolean contracts,
      Releases releases) {
    this.context = context;
    this.entry = entry;
    this.releases = releases;
    Dataflow flow = Dataflow.of(schedule);
    this.shape = shape;
    contraction = contracts ? Contraction.of(flow) : Optional.empty();
    passes =
        contraction.map(cut -> List.of(cut.head(), cut.tail())).orElse(List.of(flow)).stream()
            .map(part -> upload(DeviceTable.of(part, shape), context, releases))
            .toList();
    double[] numbers = DeviceTable.sharedSlots(shared, precision, shape);
    sharedSlots = context.upload(Pointer.to(numbers), bytes(numbers.length), releases);
    long slots = passes.stream().mapToLong(Pass::slots).max().orElseThrow();
    footprint =
        new Footprint(
            bytes(flow.inputs().length),
            slots * BlockShape.slotBytes(precision),
            bytes(contraction.map(Contraction::rowLength).orElse(0)),
            bytes(flow.outputs().length));
    growStack();
  }

  private void growStack() {
    try (Releases owned = new Releases()) {
      int[] words = DeviceTable.idle();
      CUdeviceptr idle =
          context.upload(Pointer.to(words), (long) Integer.BYTES * words.length, owned);
      CudaStream stream = new CudaStream(context, owned);
      stream.finishOnRelease(owned);
      Strided unused = new Strided(idle, 0, 1, 1);
      launch(idle, group(), idle, new Operands(unused, unused, idle, idle), stream.handle());
      stream.mark();
      stream.awaitMark();
    }
  }

  private static long bytes(int doubles) {
    return (long) Double.BYTES * doubles;
  }

  private static Pass upload(DeviceTable table, Context context, Releases releases) {
    long bytes = (long) Integer.BYTES * table.words().length;
    return new Pass(context.upload(Pointer.to(table.words()), bytes, releases), table.slots());
  }

  Optional<Contraction> contraction() {
    return contraction;
  }

  Footprint footprint() {
    return footprint;
  }

  /** Queues the computation in the current context, with cuBLAS in its middle if there is one. */
  void enqueue(
      int points, CUdeviceptr workspace, Operands all, Optional<Blas> blas, CUstream stream) {
    if (blas.isPresent()) {
      launch(
          passes.get(0).table(),
          points,
          workspace,
          new Operands(all.from, blas.get().rows(), all.places, all.data),
          stream);
      blas.get().contract(points);
      launch(
          passes.get(1).table(),
          points,
          workspace,
          new Operands(blas.get().sums(), all.to, all.places, all.data),
          stream);
    } else {
      launch(passes.get(0).table(), points, workspace, all, stream);
    }
  }

  private void launch(
      CUdeviceptr table, int points, CUdeviceptr workspace, Operands operands, CUstream stream) {
    Strided from = operands.from();
    Strided to = operands.to();
    Pointer parameters =
        Pointer.to(
            Pointer.to(table),
            Pointer.to(sharedSlots),
            Pointer.to(workspace),
            Pointer.to(from.address()),
            parameter(from.first()),
            parameter(from.numberStep()),
            parameter(from.pointStep()),
            Pointer.to(to.address()),
            parameter(to.first()),
            parameter(to.numberStep()),
            parameter(to.pointStep()),
            Pointer.to(operands.places()),
            Pointer.to(operands.data()));
    int blocks = points / group();
    context.check(
        JCudaDriver.cuLaunchKernel(
            entry, blocks, 1, 1, shape.width(), shape.workers(), 1, 0, stream, parameters, null),
        "cuLaunchKernel");
  }

  static Pointer parameter(int value) {
    return Pointer.to(new int[] {value});
  }

  @Override
  public String device() {
    return context.label();
  }

  @Override
  public int group() {
    return shape.points();
  }

  /** Takes a quarter of what is free, which leaves room for other streams, programs and users. */
  @Override
  public long roomForPoints() {
    long bytes = footprint.inputs() + footprint.workspace() + footprint.row() + footprint.outputs();
    return Math.min(MOST_BYTES, context.freeBytes() / 4) / Math.max(1, bytes);
  }

  @Override
  public Device.Channel open(int points) {
    return context.owner(owned -> new CudaChannel(context, this, points, owned));
  }

  @Override
  public void close() {
    releases.close();
  }
}
