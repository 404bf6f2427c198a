package org.ee4f.internal.runtime.cuda;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compiles the chores and some files with NVRTC as the back end does, for ci/compile-nvrtc.sh. */
final class NvrtcSession {
  private NvrtcSession() {}

  /** Takes an architecture and the files. */
  public static void main(String[] arguments) throws IOException {
    CubinCompiler nvrtc = Nvrtc.find().orElseThrow();
    compile(nvrtc, "chores", Cuda.SOURCE.chores(), arguments[0]);
    for (String file : List.of(arguments).subList(1, arguments.length)) {
      compile(nvrtc, file, Files.readString(Path.of(file)), arguments[0]);
    }
  }

  private static void compile(CubinCompiler nvrtc, String name, String source, String target) {
    String cubin = new String(nvrtc.compile(source, target), StandardCharsets.ISO_8859_1);
    if (!cubin.startsWith("ELF", 1) || !cubin.contains("ee4f_run")) {
      throw new AssertionError(name + " gave no cubin with the kernel");
    }
    System.out.printf(
        "%s\t%s\tNVRTC %s\t%d bytes%n", name, target, nvrtc.version(), cubin.length());
  }
}
