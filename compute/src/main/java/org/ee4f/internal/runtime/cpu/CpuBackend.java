package org.ee4f.internal.runtime.cpu;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.CompileNotices;
import org.ee4f.internal.runtime.Compiler;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.KernelSource;
import org.ee4f.internal.trace.source.Resources;
import org.jspecify.annotations.Nullable;

/** Runs kernels as vector C on the caller's thread, one point in each lane. */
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

  /** Each variation of a run loads the same schedules, which take long to print. */
  private final Map<Schedule, Map<Precision, NativeLibrary>> linked =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final CompileNotices notices;
  private @Nullable Function queueRunner;
  private final Cache cache;
  private final Compiler compiler = Toolchain.compiler();
  private final String target = compiler + "\n" + Toolchain.cpuType() + "\n";

  /**
   * Finds the C compiler and tries it.
   *
   * @throws IllegalStateException if there is none that works
   */
  public CpuBackend(Consumer<String> messages) {
    this.notices = new CompileNotices(messages);
    this.cache = Cache.ofUser(messages);
    String probe = prelude() + "real ee4f_probe(real a) { return real_sqrt(a); }\n";
    link(cache.file("probe.so", target + probe, () -> compiler.compile("probe.c", probe)));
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

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    NativeLibrary library =
        linked
            .computeIfAbsent(schedule, x -> new ConcurrentHashMap<>())
            .computeIfAbsent(
                precision,
                x -> {
                  String source = source(schedule, precision);
                  return link(cache.file("kernels.so", target + source, () -> compile(source)));
                });
    return new CpuExecutable(library, schedule, precision, shared);
  }

  @Override
  public Sheet openSheet(int numbers) {
    return new CpuSheet(queueRunner(), numbers);
  }

  private synchronized Function queueRunner() {
    if (queueRunner == null) {
      String source =
          Chores.source(Resources.text(CpuBackend.class, "queue.h"))
              + Resources.text(CpuBackend.class, "queue.c");
      queueRunner =
          link(cache.file("queue.so", target + source, () -> compile(source)))
              .getFunction("ee4f_drain");
    }
    return queueRunner;
  }

  private byte[] compile(String source) {
    notices.compiling(source, "Compiling kernels for this CPU, once.");
    return compiler.compile("kernels.c", source);
  }

  private static NativeLibrary link(Path library) {
    try {
      return NativeLibrary.getInstance(library.toString());
    } catch (LinkageError failure) {
      throw new IllegalStateException(
          "the compiled kernels in "
              + library
              + " cannot be loaded: set EE4F_CACHE to a folder that allows running programs",
          failure);
    }
  }
}
