package org.ee4f.internal.amplitudes.engine;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Runs sets of points in double-double wherever they are done first: small ones on the host, large
 * ones on the device. Both give the same bits, and neither loads a program before a set needs it.
 */
final class RescueRouter implements AutoCloseable {
  /** One point keeps a whole block of a GPU busy for long, while cpu takes under 1 ms a point. */
  static final int MOST_FOR_CPU = 100;

  /** The same time on jvm, which takes about 50 ms for a set and 3 ms more for each point. */
  static final int MOST_FOR_JVM = 16;

  private static final Set<String> DEVICES = Set.of("cuda", "cuda-blas", "opencl");

  private final LoadedPrograms own;
  private final Optional<Supplier<LoadedPrograms>> opener;
  private volatile @Nullable LoadedPrograms host;
  private boolean closed;

  /** Takes what opens the host's back end. Without that, all sets stay on the own one. */
  RescueRouter(LoadedPrograms own, Optional<Supplier<LoadedPrograms>> opener) {
    this.own = own;
    this.opener = opener;
  }

  /** Returns what opens a back end on the host, if the given one is a device. */
  static Optional<Supplier<Backend>> hostFor(Backend backend, Consumer<String> messages) {
    return DEVICES.contains(backend.name())
        ? Optional.of(() -> openHost(messages))
        : Optional.empty();
  }

  /** A small set is the work of the thread that brings it. */
  private static Backend openHost(Consumer<String> messages) {
    BackendOptions options = new BackendOptions(1, "all", messages);
    try {
      return Backends.open("cpu", options);
    } catch (IllegalStateException unusable) {
      messages.accept("Rescuing points on the slower jvm back end: " + unusable.getMessage());
      return Backends.open("jvm", options);
    }
  }

  /** Returns the outputs for all points of the columns. */
  double[][] run(Amplitude task, double[][] momenta) {
    int points = momenta[0].length;
    return place(points).run(task, Precision.DOUBLE_DOUBLE, momenta, points);
  }

  /** Loads a program for sets of any size. */
  void prepare(Amplitude task) {
    place(1).executable(task, Precision.DOUBLE_DOUBLE);
    own.executable(task, Precision.DOUBLE_DOUBLE);
  }

  private LoadedPrograms place(int points) {
    if (opener.isEmpty() || points > MOST_FOR_CPU) {
      return own;
    }
    LoadedPrograms opened = host;
    LoadedPrograms near = opened != null ? opened : open(opener.get());
    return points <= MOST_FOR_JVM || near.backend().name().equals("cpu") ? near : own;
  }

  private synchronized LoadedPrograms open(Supplier<LoadedPrograms> programs) {
    if (closed) {
      throw new IllegalStateException("the evaluator is closed");
    }
    LoadedPrograms opened = host;
    if (opened == null) {
      opened = programs.get();
      host = opened;
    }
    return opened;
  }

  /** Closes the host's back end, if a set has needed it. */
  @Override
  public synchronized void close() {
    closed = true;
    LoadedPrograms opened = host;
    if (opened != null) {
      opened.close();
    }
  }
}
