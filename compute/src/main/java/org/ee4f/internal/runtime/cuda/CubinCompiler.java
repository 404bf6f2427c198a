package org.ee4f.internal.runtime.cuda;

/** Compiles CUDA source to machine code, since an older driver cannot read newer PTX. */
interface CubinCompiler {
  /** Kernels come with their products fused; any further fusing would break double-double. */
  String NO_FUSING = "--fmad=false";

  String name();

  /** Returns a text that changes when the compiler does. */
  String version();

  /**
   * Returns the cubin for an architecture such as {@code sm_80}.
   *
   * @throws IllegalStateException with the compiler's first complaints, if it fails
   */
  byte[] compile(String source, String architecture);
}
