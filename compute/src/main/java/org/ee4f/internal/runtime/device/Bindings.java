package org.ee4f.internal.runtime.device;

import com.sun.jna.Native;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ee4f.internal.runtime.UserFolders;

/**
 * Starts JNA, JCuda and JOCL. Left alone, they unpack their native halves to fixed places and load
 * whatever lies there. Here each gets a new folder that only its user can enter.
 */
public final class Bindings {
  private static final Set<Class<?>> STARTED = new HashSet<>();

  private Bindings() {}

  /**
   * Starts JNA, in the folder that {@code jna.tmpdir} names if it is set.
   *
   * @throws IllegalStateException if it cannot be loaded
   */
  public static synchronized void startJna() {
    try {
      if (System.getProperty("jna.tmpdir") == null) {
        start(Native.class, "jna.tmpdir");
      }
    } catch (LinkageError failure) {
      throw new IllegalStateException(
          "JNA cannot be loaded (" + failure.getMessage() + "): choose --backend jvm", failure);
    }
  }

  /**
   * Starts a class of JCuda or JOCL.
   *
   * @throws IllegalStateException if there is no folder for its library
   * @throws LinkageError if that cannot be loaded
   */
  public static void start(Class<?> binding) {
    start(binding, "java.io.tmpdir");
  }

  /** The property is the only way to tell a binding its folder, and is put back at once. */
  private static synchronized void start(Class<?> binding, String property) {
    if (STARTED.contains(binding)) {
      return;
    }
    Path folder = newFolder();
    String before = System.setProperty(property, folder.toString());
    try {
      MethodHandles.lookup().ensureInitialized(binding);
      STARTED.add(binding);
    } catch (IllegalAccessException impossible) {
      throw new AssertionError("the bindings are public", impossible);
    } finally {
      if (before == null) {
        System.clearProperty(property);
      } else {
        System.setProperty(property, before);
      }
      // A loaded library outlives its file.
      Folders.remove(folder);
    }
  }

  private static Path newFolder() {
    return UserFolders.temporary().stream()
        .map(Bindings::newFolderIn)
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> newFolderIn(UserFolders.cache()))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "native libraries need a folder that can be written and allows running"
                        + " programs: name one in TMPDIR"));
  }

  /** Returns nothing if the parent cannot be written, or is mounted with noexec. */
  private static Optional<Path> newFolderIn(Path parent) {
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(parent), "ee4f-");
      Path probe = Files.createFile(folder.resolve("probe"));
      if (probe.toFile().setExecutable(true) && Files.isExecutable(probe)) {
        return Optional.of(folder);
      }
      Folders.remove(folder);
      return Optional.empty();
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }
}
