package org.ee4f.internal.amplitudes.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramCodec;
import org.jspecify.annotations.Nullable;

/** Derives each program once for a build, and decodes it once for a run. */
public final class ProgramCache {
  private static final Map<String, Entry> DECODED = new ConcurrentHashMap<>();

  private static final class Entry {
    private @Nullable Program program;

    synchronized Program get(Supplier<Program> load) {
      if (program == null) {
        program = load.get();
      }
      return program;
    }
  }

  private ProgramCache() {}

  /** Returns the program of a name, which follows "the" in a message. */
  public static Program cached(String name, Supplier<Program> derive, Consumer<String> messages) {
    Supplier<byte[]> encoded =
        () -> {
          messages.accept("Deriving the " + name + ", once.");
          return ProgramCodec.encode(derive.get());
        };
    // A derivation may ask for other programs, so it must not run within the map's own lock.
    return DECODED
        .computeIfAbsent(name, key -> new Entry())
        .get(
            () ->
                ProgramCodec.decode(
                    Cache.ofUser(messages).content("program", BuildId.VALUE + name, encoded)));
  }
}
