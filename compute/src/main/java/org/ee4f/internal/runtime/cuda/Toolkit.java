package org.ee4f.internal.runtime.cuda;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Compiler;
import org.ee4f.internal.runtime.device.Libraries;

/** Finds parts of the CUDA toolkit: on the system's search paths, or else in its own folder. */
final class Toolkit {
  private static final String NVRTC = "libnvrtc.so.12";

  private Toolkit() {}

  /** Returns $CUDA_HOME, else $CUDA_PATH, else the usual place. */
  private static Path home() {
    return Path.of(
        Stream.of(System.getenv("CUDA_HOME"), System.getenv("CUDA_PATH"))
            .filter(text -> text != null && !text.isEmpty())
            .findFirst()
            .orElse("/usr/local/cuda"));
  }

  private static Stream<Path> libraryFolders() {
    return Stream.of("lib64", "lib", "targets/x86_64-linux/lib").map(home()::resolve);
  }

  /** Returns whether a library could be loaded. */
  static boolean load(String soname) {
    return Libraries.load(soname)
        || libraryFolders().anyMatch(folder -> Libraries.load(folder.resolve(soname).toString()));
  }

  /**
   * Returns whether NVRTC could be loaded. A process can hold only one, and the fetched one comes
   * first, since it may have been fetched because the node's is too old for the GPU.
   */
  static boolean loadNvrtc() {
    return loadNvrtc(NvrtcArchive.usualHome().resolve("lib"))
        || Libraries.load(NVRTC)
        || libraryFolders().anyMatch(Toolkit::loadNvrtc);
  }

  /** NVRTC opens its built-ins by name, which works off the loader's path once they are loaded. */
  private static boolean loadNvrtc(Path folder) {
    if (!Libraries.load(folder.resolve(NVRTC).toString())) {
      return false;
    }
    try (DirectoryStream<Path> builtIns =
        Files.newDirectoryStream(folder, "libnvrtc-builtins.so.12*")) {
      builtIns.forEach(file -> Libraries.load(file.toString()));
    } catch (IOException unlisted) {
      throw new IllegalStateException(folder + " cannot be listed: " + unlisted, unlisted);
    }
    return true;
  }

  static Optional<Path> nvcc() {
    return Compiler.find("nvcc").or(() -> Compiler.find(home().resolve("bin/nvcc").toString()));
  }
}
