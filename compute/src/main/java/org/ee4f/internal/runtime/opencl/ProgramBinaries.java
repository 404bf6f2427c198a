package org.ee4f.internal.runtime.opencl;

import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.CompilationException;
import org.ee4f.internal.runtime.CompileNotices;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;

/** Builds programs for one device, through the cache of their binaries. */
final class ProgramBinaries {
  private final Processor processor;
  private final cl_context context;
  private final String options;
  private final CompileNotices notices;
  private final Cache cache;

  ProgramBinaries(
      Processor processor, cl_context context, String options, Consumer<String> messages) {
    this.processor = processor;
    this.context = context;
    this.options = options;
    this.notices = new CompileNotices(messages);
    this.cache = Cache.ofUser(messages);
  }

  /** Returns a built program, which the caller releases. */
  cl_program build(String source) {
    String key = String.join("\n", processor.name(), processor.driver(), options, source);
    byte[] binary =
        cache.content(
            "opencl.bin",
            key,
            () -> {
              notices.compiling(source, "Compiling kernels for " + processor.name() + ", once.");
              cl_program program = fromSource(source);
              try {
                return Signals.keepingHandlers(() -> binaryOf(program));
              } finally {
                CL.clReleaseProgram(program);
              }
            });
    // A driver may refuse the binary of another of its builds that reports the same version.
    return fromBinary(binary).orElseGet(() -> fromSource(source));
  }

  private cl_program fromSource(String source) {
    int[] status = new int[1];
    cl_program program =
        CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status);
    processor.check(status[0], "clCreateProgramWithSource");
    if (builds(program)) {
      return program;
    }
    String log =
        Platforms.text(
            (size, value, found) ->
                CL.clGetProgramBuildInfo(
                    program, processor.id(), CL.CL_PROGRAM_BUILD_LOG, size, value, found));
    CL.clReleaseProgram(program);
    throw new CompilationException(processor.label(), log);
  }

  private Optional<cl_program> fromBinary(byte[] binary) {
    int[] status = new int[1];
    cl_device_id[] devices = {processor.id()};
    cl_program program =
        CL.clCreateProgramWithBinary(
            context, 1, devices, new long[] {binary.length}, new byte[][] {binary}, null, status);
    if (status[0] != CL.CL_SUCCESS) {
      return Optional.empty();
    }
    if (!builds(program)) {
      CL.clReleaseProgram(program);
      return Optional.empty();
    }
    return Optional.of(program);
  }

  private boolean builds(cl_program program) {
    cl_device_id[] devices = {processor.id()};
    return Signals.keepingHandlers(
            () -> CL.clBuildProgram(program, 1, devices, options, null, null))
        == CL.CL_SUCCESS;
  }

  private byte[] binaryOf(cl_program program) {
    long length =
        Platforms.number(
            (size, value, found) ->
                CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARY_SIZES, size, value, found));
    byte[] binary = new byte[Math.toIntExact(length)];
    Pointer binaries = Pointer.to(Pointer.to(binary));
    processor.check(
        CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARIES, Long.BYTES, binaries, null),
        "clGetProgramInfo");
    return binary;
  }
}
