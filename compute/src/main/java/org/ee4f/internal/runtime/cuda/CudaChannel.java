package org.ee4f.internal.runtime.cuda;

import java.nio.DoubleBuffer;
import java.util.Optional;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.cuda.Context.Pinned;
import org.ee4f.internal.runtime.cuda.CudaResident.Footprint;
import org.ee4f.internal.runtime.cuda.CudaResident.Strided;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.Releases;

/** A stream with its workspace and its pinned buffers. */
final class CudaChannel implements Device.Channel {
  private final Context context;
  private final CudaResident resident;
  private final Releases releases;
  private final CudaStream stream;
  private final CUdeviceptr workspace;
  private final CUdeviceptr deviceInputs;
  private final CUdeviceptr deviceOutputs;
  private final Pinned inputs;
  private final Pinned outputs;
  private final Optional<Blas> blas;

  CudaChannel(Context context, CudaResident resident, int points, Releases releases) {
    this.context = context;
    this.resident = resident;
    this.releases = releases;
    Footprint bytes = resident.footprint();
    workspace = context.allocate(points * bytes.workspace(), releases);
    deviceInputs = context.allocate(points * bytes.inputs(), releases);
    deviceOutputs = context.allocate(points * bytes.outputs(), releases);
    inputs = context.pin(points * bytes.inputs(), releases);
    outputs = context.pin(points * bytes.outputs(), releases);
    stream = new CudaStream(context, releases);
    blas =
        resident
            .contraction()
            .map(cut -> new Blas(context, cut, points, stream.handle(), releases));
    stream.finishOnRelease(releases);
  }

  @Override
  public DoubleBuffer inputs() {
    return inputs.numbers();
  }

  @Override
  public DoubleBuffer outputs() {
    return outputs.numbers();
  }

  @Override
  public void start(int points) {
    context.run(() -> enqueue(points));
  }

  private void enqueue(int points) {
    long inputBytes = points * resident.footprint().inputs();
    long outputBytes = points * resident.footprint().outputs();
    context.check(
        JCudaDriver.cuMemcpyHtoDAsync(deviceInputs, inputs.address(), inputBytes, stream.handle()),
        "cuMemcpyHtoDAsync");
    Strided from = new Strided(deviceInputs, 0, points, 1);
    Strided to = new Strided(deviceOutputs, 0, points, 1);
    // Neither places nor a table are read, so any address serves for them.
    resident.enqueue(
        points,
        workspace,
        new CudaResident.Operands(from, to, workspace, workspace),
        blas,
        stream.handle());
    context.check(
        JCudaDriver.cuMemcpyDtoHAsync(
            outputs.address(), deviceOutputs, outputBytes, stream.handle()),
        "cuMemcpyDtoHAsync");
    stream.mark();
  }

  @Override
  public void await() {
    context.run(stream::awaitMark);
  }

  @Override
  public void close() {
    releases.close();
  }
}
