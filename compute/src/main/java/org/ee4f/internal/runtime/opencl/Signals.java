package org.ee4f.internal.runtime.opencl;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.function.Supplier;

/**
 * Guards the process's signal handlers. The JVM needs its own for null checks, safepoints and
 * division by zero, and drivers that are built on LLVM replace them when they start or compile.
 */
final class Signals {
  private static final int STANDARD_SIGNALS = 32;

  /** More than a struct sigaction, which starts with the handler's address. */
  private static final int ACTION_WORDS = 32;

  private Signals() {}

  /** Does the work, and then puts back the handlers that it replaced. */
  static synchronized <T> T keepingHandlers(Supplier<T> work) {
    if (!Platform.isLinux()) {
      return work.get();
    }
    long[][] before = actions();
    try {
      return work.get();
    } finally {
      long[][] after = actions();
      for (int signal = 1; signal < STANDARD_SIGNALS; signal++) {
        if (after[signal][0] != before[signal][0]) {
          sigaction().invokeInt(new Object[] {signal, before[signal], null});
        }
      }
    }
  }

  static long[][] actions() {
    long[][] actions = new long[STANDARD_SIGNALS][ACTION_WORDS];
    for (int signal = 1; signal < STANDARD_SIGNALS; signal++) {
      sigaction().invokeInt(new Object[] {signal, null, actions[signal]});
    }
    return actions;
  }

  private static Function sigaction() {
    return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("sigaction");
  }
}
