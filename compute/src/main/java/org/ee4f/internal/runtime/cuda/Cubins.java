package org.ee4f.internal.runtime.cuda;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.CompileNotices;

/** The compilers of this machine, and the cache of what they made. */
final class Cubins {
  private final CompileNotices notices;
  private final Cache cache;
  private final List<CubinCompiler> compilers =
      Stream.concat(Nvrtc.find().stream(), Toolkit.nvcc().map(Nvcc::new).stream()).toList();

  /**
   * Looks for compilers.
   *
   * @throws IllegalStateException if there is none
   */
  Cubins(Consumer<String> messages) {
    this.notices = new CompileNotices(messages);
    this.cache = Cache.ofUser(messages);
    if (compilers.isEmpty()) {
      throw new IllegalStateException(
          "neither NVRTC (libnvrtc.so.12) nor nvcc was found to compile the kernels: run"
              + " 'ee4f fetch-nvrtc', or set CUDA_HOME, or choose --backend opencl");
    }
  }

  /** Returns the compilers, the better first. */
  List<CubinCompiler> compilers() {
    return compilers;
  }

  /** Returns a cubin from the cache, or else gives the notice, if there is one, and compiles it. */
  byte[] get(CubinCompiler compiler, String source, Gpu gpu, String notice) {
    String key = String.join("\n", compiler.name(), compiler.version(), gpu.architecture(), source);
    return cache.content(
        gpu.architecture() + ".cubin",
        key,
        () -> {
          if (!notice.isEmpty()) {
            notices.compiling(source, notice);
          }
          return compiler.compile(source, gpu.architecture());
        });
  }
}
