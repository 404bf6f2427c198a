package org.ee4f.internal.runtime.opencl;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.UserFolders;
import org.ee4f.internal.runtime.device.Bindings;
import org.ee4f.internal.runtime.device.Libraries;
import org.jocl.CL;

/** Loads the system's OpenCL library and JOCL. */
final class IcdLoader {
  private static final String RUNTIME_NAME = "libOpenCL.so.1";
  private static final String JOCL_NAME = "libOpenCL.so";

  private IcdLoader() {}

  static boolean isInstalled() {
    return Libraries.load(RUNTIME_NAME) || Libraries.load(JOCL_NAME);
  }

  /**
   * Makes JOCL ready for calls.
   *
   * @throws IllegalStateException if OpenCL is not installed
   */
  static void load() {
    if (Platform.isLinux()) {
      if (!isInstalled()) {
        throw new IllegalStateException(
            "the OpenCL library libOpenCL.so.1 was not found: install your GPU's OpenCL driver, or"
                + " pocl-opencl-icd and ocl-icd-libopencl1 to run on the CPU, or choose --backend cpu");
      }
      if (!Libraries.load(JOCL_NAME)) {
        loadUnderJoclName();
      }
      // PoCL reads these when it starts. Its handler would swallow Java's divisions by zero.
      setVariable("POCL_SIGFPE_HANDLER", "0", true);
      // Otherwise it compiles the cached binary once more, at the first launch.
      setVariable("POCL_WORK_GROUP_SPECIALIZATION", "0", false);
      if (!UserFolders.home().toString().equals(System.getenv("HOME"))) {
        // PoCL offers no device without a cache, which it keeps in $HOME.
        setVariable("POCL_CACHE_DIR", UserFolders.cache().resolve("pocl").toString(), false);
      }
    }
    try {
      Bindings.start(CL.class);
    } catch (LinkageError failure) {
      throw new IllegalStateException(
          "JOCL cannot load OpenCL: install the package that holds libOpenCL.so (such as"
              + " ocl-icd-opencl-dev), or choose --backend cpu",
          failure);
    }
  }

  private static void setVariable(String name, String value, boolean overwrite) {
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("setenv")
        .invokeInt(new Object[] {name, value, overwrite ? 1 : 0});
  }

  /**
   * JOCL asks for libOpenCL.so, a link that only development packages install. The dynamic linker
   * also answers with a loaded library of that soname, so this loads a copy with its soname cut.
   */
  private static void loadUnderJoclName() {
    try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"))) {
      Optional<String> mapping =
          mappings.filter(line -> line.contains("/" + RUNTIME_NAME)).findAny();
      if (mapping.isPresent()) {
        Path library = Path.of(mapping.get().substring(mapping.get().indexOf('/')));
        String content = Files.readString(library, StandardCharsets.ISO_8859_1);
        String renamed = content.replace(RUNTIME_NAME + "\0", JOCL_NAME + "\0\0\0");
        Path copy =
            Cache.ofUser(message -> {})
                .file(JOCL_NAME, renamed, () -> renamed.getBytes(StandardCharsets.ISO_8859_1));
        Libraries.load(copy.toString());
      }
    } catch (IOException unreadable) {
      throw new IllegalStateException(RUNTIME_NAME + " cannot be read: " + unreadable, unreadable);
    }
  }
}
