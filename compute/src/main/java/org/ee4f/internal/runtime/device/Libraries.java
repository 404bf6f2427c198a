package org.ee4f.internal.runtime.device;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The native libraries of drivers. */
public final class Libraries {
  private static final int RTLD_LAZY = 1;

  private Libraries() {}

  /**
   * Loads a library for good, so that others find it by its soname. Returns whether that worked,
   * which is never so outside Linux.
   *
   * @throws IllegalStateException if JNA cannot be started
   */
  public static boolean load(String nameOrPath) {
    Bindings.startJna();
    try {
      return Platform.isLinux()
          && NativeLibrary.getInstance("dl")
                  .getFunction("dlopen")
                  .invoke(Pointer.class, new Object[] {nameOrPath, RTLD_LAZY})
              != null;
    } catch (LinkageError noJna) {
      return false;
    }
  }
}
