package org.ee4f.internal.runtime.cuda;

import static jcuda.jcublas.cublasOperation.CUBLAS_OP_N;
import static jcuda.jcublas.cublasOperation.CUBLAS_OP_T;

import java.util.function.IntSupplier;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUstream;
import jcuda.jcublas.JCublas2;
import jcuda.jcublas.cublasHandle;
import jcuda.jcublas.cublasStatus;
import jcuda.runtime.cudaStream_t;
import org.ee4f.internal.runtime.device.Contraction;
import org.ee4f.internal.runtime.device.Device;
import org.ee4f.internal.runtime.device.Releases;

/** The dot products of one stream, by cuBLAS, on a row of numbers for each point. */
final class Blas {
  private final Context context;
  private final Contraction contraction;
  private final CUdeviceptr rows;
  private final cublasHandle handle = new cublasHandle();

  Blas(
      Context context,
      Contraction contraction,
      CUdeviceptr rows,
      CUstream stream,
      Releases releases) {
    this.context = context;
    this.contraction = contraction;
    this.rows = rows;
    call("cublasCreate", () -> JCublas2.cublasCreate(handle));
    context.onRelease(releases, () -> JCublas2.cublasDestroy(handle));
    call("cublasSetStream", () -> JCublas2.cublasSetStream(handle, new cudaStream_t(stream)));
  }

  /**
   * Loads cuBLAS.
   *
   * @throws IllegalStateException if it is missing
   */
  static void load() {
    if (!Toolkit.load("libcublas.so.12")) {
      throw new IllegalStateException(
          "cuBLAS 12 (libcublas.so.12) was not found: install the CUDA 12 toolkit or set CUDA_HOME,"
              + " or choose --backend cuda, which does not need it");
    }
    Driver.bind(JCublas2.class);
    JCublas2.initialize();
  }

  /** Queues sum += leftᵀ·right for every point: a batch of products of 1×k and k×1 matrices. */
  void contract(int points) {
    Pointer one = Pointer.to(new double[] {1, 0});
    long stride = contraction.rowLength() / 2;
    for (Contraction.Product product : contraction.products()) {
      int terms = product.terms();
      call(
          "cublasZgemmStridedBatched",
          () ->
              JCublas2.cublasZgemmStridedBatched(
                  handle,
                  CUBLAS_OP_T,
                  CUBLAS_OP_N,
                  1,
                  1,
                  terms,
                  one,
                  at(product.left()),
                  terms,
                  stride,
                  at(product.right()),
                  terms,
                  stride,
                  one,
                  at(product.sum()),
                  1,
                  stride,
                  points));
    }
  }

  private Pointer at(int doubles) {
    return rows.withByteOffset(Device.bytes(doubles));
  }

  private void call(String name, IntSupplier call) {
    int status = context.status(call);
    if (status == cublasStatus.CUBLAS_STATUS_ALLOC_FAILED) {
      throw context.outOfMemory();
    }
    if (status != cublasStatus.CUBLAS_STATUS_SUCCESS) {
      throw new IllegalStateException(
          "%s failed with %s: choose --backend cuda, which does not need cuBLAS"
              .formatted(name, cublasStatus.stringFor(status)));
    }
  }
}
