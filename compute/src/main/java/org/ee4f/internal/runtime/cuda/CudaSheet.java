package org.ee4f.internal.runtime.cuda;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.cuda.CudaResident.Operands;
import org.ee4f.internal.runtime.cuda.CudaResident.Strided;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.DeviceSheet;
import org.ee4f.internal.runtime.device.Releases;
import org.ee4f.internal.runtime.device.SheetWorkspace;

/** A sheet in a GPU's memory, with a stream, and one workspace that its programs take in turns. */
final class CudaSheet implements Sheet {
  /** The numbers of the pinned buffer that all copies go through. */
  private static final int STAGING = 1 << 16;

  private static final int CHORE_BLOCK = 64;

  private final Context context;
  private final CUfunction chores;
  private final Function<Executable, Device.Resident> residents;
  private final Releases releases;
  private final CUdeviceptr numbers;
  private final Context.Pinned staging;
  private final SheetWorkspace<CUdeviceptr> workspace;
  private final CudaStream stream;

  CudaSheet(
      Context context,
      CUfunction chores,
      int size,
      Function<Executable, Device.Resident> residents,
      Consumer<String> messages,
      Releases releases) {
    this.context = context;
    this.chores = chores;
    this.residents = residents;
    this.releases = releases;
    numbers = context.allocate(bytes(size), releases);
    staging = context.pin(bytes(STAGING), releases);
    stream = new CudaStream(context, releases);
    workspace = new SheetWorkspace<>(context.label(), this::allocate, messages, releases);
  }

  private CUdeviceptr allocate(long bytes, Releases owner) {
    CUdeviceptr address = context.get(() -> context.allocate(bytes, owner));
    stream.finishOnRelease(owner);
    return address;
  }

  private static long bytes(int doubles) {
    return (long) Double.BYTES * doubles;
  }

  @Override
  public Launch bind(Executable executable, int[] inputs, int[] outputs, int rows) {
    CudaResident resident = (CudaResident) residents.apply(executable);
    int points = SheetWorkspace.pointsOfALaunch(resident, rows);
    CUdeviceptr places = upload(DeviceSheet.places(inputs, outputs));
    Optional<Blas> blas =
        context.get(
            () ->
                resident
                    .contraction()
                    .map(cut -> new Blas(context, cut, points, stream.handle(), releases)));
    return workspace.inSlices(
        resident.group(),
        points,
        resident.footprint().workspace(),
        (buffer, first, count) -> {
          Strided columns = new Strided(numbers, first, 0, 1);
          Operands operands = new Operands(columns, columns, places, numbers);
          context.run(() -> resident.enqueue(count, buffer, operands, blas, stream.handle()));
        });
  }

  @Override
  public Chore bind(int[] words) {
    CUdeviceptr address = upload(words);
    return (threads, rows, value) -> {
      Pointer parameters =
          Pointer.to(
              Pointer.to(numbers),
              Pointer.to(address),
              CudaResident.parameter(threads),
              CudaResident.parameter(1),
              CudaResident.parameter(rows),
              CudaResident.parameter(value));
      int blocks = (threads + CHORE_BLOCK - 1) / CHORE_BLOCK;
      context.run(
          () ->
              context.check(
                  JCudaDriver.cuLaunchKernel(
                      chores,
                      blocks,
                      1,
                      1,
                      CHORE_BLOCK,
                      1,
                      1,
                      0,
                      stream.handle(),
                      parameters,
                      null),
                  "cuLaunchKernel"));
    };
  }

  private CUdeviceptr upload(int[] words) {
    return context.get(
        () -> context.upload(Pointer.to(words), (long) Integer.BYTES * words.length, releases));
  }

  @Override
  public void write(int position, double[] values) {
    for (int done = 0; done < values.length; done += STAGING) {
      int count = Math.min(STAGING, values.length - done);
      CUdeviceptr to = numbers.withByteOffset(bytes(position + done));
      staging.numbers().put(0, values, done, count);
      copy(
          () -> JCudaDriver.cuMemcpyHtoDAsync(to, staging.address(), bytes(count), stream.handle()),
          "cuMemcpyHtoDAsync");
    }
  }

  @Override
  public double[] read(int position, int length) {
    double[] values = new double[length];
    for (int done = 0; done < length; done += STAGING) {
      int count = Math.min(STAGING, length - done);
      CUdeviceptr from = numbers.withByteOffset(bytes(position + done));
      copy(
          () ->
              JCudaDriver.cuMemcpyDtoHAsync(staging.address(), from, bytes(count), stream.handle()),
          "cuMemcpyDtoHAsync");
      staging.numbers().get(0, values, done, count);
    }
    return values;
  }

  private void copy(IntSupplier call, String name) {
    context.run(
        () -> {
          context.check(call.getAsInt(), name);
          stream.mark();
          KernelClock.time(stream::awaitMark);
        });
  }

  @Override
  public void close() {
    stream.finishOnRelease(releases);
    releases.close();
  }
}
