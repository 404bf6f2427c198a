package org.ee4f.internal.runtime.cuda;

import java.util.Optional;
import jcuda.nvrtc.JNvrtc;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;
import org.ee4f.internal.runtime.CompilationException;

/** NVIDIA's run-time compiler. JCuda links to that of CUDA 12. */
record Nvrtc(String version) implements CubinCompiler {
  static Optional<CubinCompiler> find() {
    if (!Toolkit.loadNvrtc()) {
      return Optional.empty();
    }
    Driver.bind(JNvrtc.class);
    int[] major = new int[1];
    int[] minor = new int[1];
    check(JNvrtc.nvrtcVersion(major, minor));
    return Optional.of(new Nvrtc(major[0] + "." + minor[0]));
  }

  @Override
  public String name() {
    return "NVRTC";
  }

  @Override
  public byte[] compile(String source, String architecture) {
    nvrtcProgram program = new nvrtcProgram();
    check(JNvrtc.nvrtcCreateProgram(program, source, "kernels.cu", 0, null, null));
    try {
      String[] options = {"--gpu-architecture=" + architecture, NO_FUSING, "--disable-warnings"};
      if (JNvrtc.nvrtcCompileProgram(program, options.length, options)
          != nvrtcResult.NVRTC_SUCCESS) {
        String[] log = {""};
        check(JNvrtc.nvrtcGetProgramLog(program, log));
        throw new CompilationException(name(), log[0]);
      }
      long[] size = new long[1];
      check(JNvrtc.nvrtcGetCUBINSize(program, size));
      byte[] cubin = new byte[Math.toIntExact(size[0])];
      check(JNvrtc.nvrtcGetCUBIN(program, cubin));
      return cubin;
    } finally {
      JNvrtc.nvrtcDestroyProgram(program);
    }
  }

  private static void check(int status) {
    if (status != nvrtcResult.NVRTC_SUCCESS) {
      throw new CompilationException("NVRTC", nvrtcResult.stringFor(status));
    }
  }
}
