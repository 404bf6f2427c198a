package org.ee4f.internal.runtime.cuda;

import static jcuda.driver.CUevent_flags.CU_EVENT_BLOCKING_SYNC;
import static jcuda.driver.CUevent_flags.CU_EVENT_DISABLE_TIMING;
import static jcuda.driver.CUstream_flags.CU_STREAM_NON_BLOCKING;

import jcuda.driver.CUevent;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.ee4f.internal.runtime.device.Releases;

/** A stream, and a mark in it to wait for. All calls need the context current. */
final class CudaStream {
  private final Context context;
  private final CUstream stream = new CUstream();
  private final CUevent mark = new CUevent();

  CudaStream(Context context, Releases releases) {
    this.context = context;
    context.check(JCudaDriver.cuStreamCreate(stream, CU_STREAM_NON_BLOCKING), "cuStreamCreate");
    context.onRelease(releases, () -> JCudaDriver.cuStreamDestroy(stream));
    // Waiting for such an event leaves the core to other threads; waiting for a stream spins.
    int flags = CU_EVENT_BLOCKING_SYNC | CU_EVENT_DISABLE_TIMING;
    context.check(JCudaDriver.cuEventCreate(mark, flags), "cuEventCreate");
    context.onRelease(releases, () -> JCudaDriver.cuEventDestroy(mark));
  }

  CUstream handle() {
    return stream;
  }

  /** Has the queued work finished before anything that was acquired so far is given back. */
  void finishOnRelease(Releases releases) {
    context.onRelease(releases, () -> JCudaDriver.cuStreamSynchronize(stream));
  }

  void mark() {
    context.check(JCudaDriver.cuEventRecord(mark, stream), "cuEventRecord");
  }

  void awaitMark() {
    context.check(JCudaDriver.cuEventSynchronize(mark), "cuEventSynchronize");
  }
}
