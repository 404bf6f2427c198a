package org.ee4f.internal.runtime.cuda;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ee4f.internal.runtime.Compiler;

/** The toolkit's compiler driver. */
record Nvcc(Path program) implements CubinCompiler {
  @Override
  public String name() {
    return "nvcc";
  }

  @Override
  public String version() {
    try {
      return program.toRealPath() + " " + Files.getLastModifiedTime(program);
    } catch (IOException gone) {
      throw new IllegalStateException(program + " cannot be read", gone);
    }
  }

  @Override
  public byte[] compile(String source, String architecture) {
    List<String> command =
        List.of(
            program.toString(), "--cubin", "--gpu-architecture=" + architecture, NO_FUSING, "-w");
    return new Compiler(command, List.of()).compile("kernels.cu", source);
  }
}
