package org.ee4f.internal.runtime.cpu;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Build;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.CompilationException;
import org.ee4f.internal.runtime.CompileNotices;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.x86.InstructionSet;
import org.ee4f.internal.runtime.x86.MachineCode;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.KernelSource;
import org.ee4f.internal.trace.source.Resources;

/**
 * Runs kernels on the caller's thread, one point in each lane of a vector. With AVX2 and AVX-512
 * they are {@link MachineCode}, and on other CPUs vector C.
 */
public final class CpuBackend implements Backend {
  /** The stages of a run have up to this many kernels, and the loop has many more. */
  private static final int FEW_KERNELS = 100;

  /**
   * Mixes independent chains of operations, whose latency limits a mapping. Clang does so anyway.
   */
  private static final String INTERLEAVING =
      """
      #ifndef __clang__
      #pragma GCC optimize("schedule-insns", "sched-pressure", "fp-contract=off", "no-math-errno")
      #endif
      """;

  private static final String COMPILED = "kernels.so";
  private static final Toolchain TOOLCHAIN = Toolchain.ofThisCpu();

  /** The code of the libraries by their keys. It stays for the life of the process. */
  private static final Map<String, Lazy<Pointer>> LINKED = new ConcurrentHashMap<>();

  private final CompileNotices notices;
  private final Cache cache;

  private final NativeLibrary runtime;
  private final Optional<InstructionSet> instructions;

  /**
   * Loads the library that runs the kernels.
   *
   * @throws IllegalStateException if no pack brings it, and there is no C compiler that works
   */
  public CpuBackend(Consumer<String> messages) {
    notices = new CompileNotices(messages);
    cache = Cache.ofUser(messages);
    runtime = link(storeRuntime(cache, TOOLCHAIN));
    int number = runtime.getFunction("ee4f_instruction_set").invokeInt(new Object[0]);
    instructions = number < 0 ? Optional.empty() : Optional.of(InstructionSet.values()[number]);
  }

  /** Returns the file of what every program needs: the loop over points, and the chores. */
  public static Path storeRuntime(Cache cache, Toolchain toolchain) {
    String source =
        Chores.source(prelude() + "#include <sys/mman.h>\n#define GLOBAL\n")
            + Resources.text(CpuBackend.class, "runtime.c");
    return cache.file("runtime.so", toolchain.target() + source, () -> toolchain.compile(source));
  }

  /** Returns a schedule's library for any instruction set, and stores it unless it is there. */
  public static byte[] storeLibrary(
      Cache cache, Schedule schedule, Precision precision, InstructionSet set) {
    return cache.content(
        set.key(),
        libraryKey(schedule.id(), precision),
        () -> MachineCode.of(schedule, precision, set));
  }

  /** Returns what the libraries of the schedule with some name are called, by their kinds. */
  public static Map<String, String> libraryFiles(String schedule, Precision precision) {
    String key = libraryKey(schedule, precision);
    Map<String, String> names =
        new HashMap<>(Map.of("c", Cache.fileName(COMPILED, TOOLCHAIN.target() + key)));
    Arrays.stream(InstructionSet.values())
        .forEach(set -> names.put(set.key(), Cache.fileName(set.key(), key)));
    return names;
  }

  private static String libraryKey(String schedule, Precision precision) {
    return Build.of(MachineCode.class) + schedule + precision;
  }

  /** Returns the C source of a schedule's kernels. */
  public static String source(Schedule schedule, Precision precision) {
    return KernelSource.print(
        (schedule.kernels().size() > FEW_KERNELS ? "" : INTERLEAVING)
            + prelude()
            + StepTable.DECLARATION,
        schedule,
        precision,
        Resources.text(CpuBackend.class, "steps.c") + Resources.text(CpuBackend.class, "driver.c"),
        "",
        StepTable::body);
  }

  private static String prelude() {
    return Resources.text(CpuBackend.class, "vector.h");
  }

  @Override
  public String name() {
    return "cpu";
  }

  /** Returns what the kernels are. */
  public String description() {
    return instructions.map(set -> "machine code for " + set).orElse("vector C");
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    String key = libraryKey(schedule.id(), precision);
    Pointer code =
        LINKED
            .computeIfAbsent(key, x -> new Lazy<>())
            .get(
                () ->
                    instructions.isPresent()
                        ? mapped(storeLibrary(cache, schedule, precision, instructions.get()))
                        : compiled(key, schedule, precision));
    return new CpuExecutable(runtime, code, schedule, precision, shared);
  }

  private Pointer mapped(byte[] code) {
    Pointer copy = runtime.getFunction("ee4f_map").invokePointer(new Object[] {code, code.length});
    if (copy == null) {
      throw new CompilationException("ee4f", "the system gives no memory in which code may run");
    }
    return copy;
  }

  private Pointer compiled(String key, Schedule schedule, Precision precision) {
    Supplier<byte[]> maker =
        () -> {
          String source = source(schedule, precision);
          notices.compiling(source, "Compiling kernels for this CPU, once.");
          return TOOLCHAIN.compile(source);
        };
    return link(cache.file(COMPILED, TOOLCHAIN.target() + key, maker)).getFunction("ee4f_kernels");
  }

  @Override
  public Sheet openSheet(int numbers) {
    return new CpuSheet(runtime.getFunction("ee4f_drain"), numbers);
  }

  private static NativeLibrary link(Path library) {
    try {
      return NativeLibrary.getInstance(library.toString());
    } catch (LinkageError failure) {
      throw new IllegalStateException(
          "the library "
              + library
              + " cannot be loaded: its folder must allow running programs, so set EE4F_CACHE or EE4F_PACKS to one that does",
          failure);
    }
  }
}
