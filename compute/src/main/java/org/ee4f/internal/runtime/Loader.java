package org.ee4f.internal.runtime;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Task;

/**
 * The programs that are loaded on a back end, for any number of threads. Each is loaded once for
 * its values and its precision.
 *
 * <p>Points in double-double run wherever they are done first: small sets on the host, large ones
 * on a device. Both give the same bits, and neither loads a program before a set needs it.
 */
public final class Loader implements AutoCloseable {
  /** One point keeps a whole block of a GPU busy for long, while cpu takes under 1 ms a point. */
  public static final int MOST_FOR_CPU = 100;

  /** The same time on jvm, which takes about 50 ms for a set and 3 ms more for each point. */
  public static final int MOST_FOR_JVM = 16;

  private record Key(Program program, List<Double> values, Precision precision) {}

  private static final class Place {
    private final Lazy<Executable> executable = new Lazy<>();
    private volatile boolean isUsed;

    void close() {
      executable.ifMade().ifPresent(Executable::close);
    }
  }

  private final Backend backend;
  private final Optional<Supplier<Backend>> hostOpener;
  private final Map<Key, Place> places = new ConcurrentHashMap<>();
  private final Lazy<Loader> host = new Lazy<>();
  private volatile boolean isClosed;

  /**
   * Takes over a back end, and what opens one on the host. Without that, all points stay on the
   * first.
   */
  public Loader(Backend backend, Optional<Supplier<Backend>> hostOpener) {
    this.backend = backend;
    this.hostOpener = hostOpener;
  }

  /** Takes over a back end, which gets all points. */
  public Loader(Backend backend) {
    this(backend, Optional.empty());
  }

  /** Opens a back end by its name, with one on the host if it is a device. */
  public static Loader open(String name, BackendOptions options) {
    Backend backend = Backends.open(name, options);
    return new Loader(
        backend,
        Backends.DEVICE_NAMES.contains(backend.name())
            ? Optional.of(() -> openHost(options.messages()))
            : Optional.empty());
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

  public Backend backend() {
    return backend;
  }

  /**
   * Returns a task ready to run, compiling it if no library holds it. The loader alone closes it.
   */
  public Executable executable(Task.Compiled task, Precision precision) {
    requireOpen();
    Place place =
        places.computeIfAbsent(new Key(task.program(), task.values(), precision), x -> new Place());
    place.isUsed = true;
    return place.executable.get(
        () ->
            backend.load(
                task.program().main(), precision, SharedSlots.of(task.program(), task.values())));
  }

  /** Returns the outputs for the first points of some columns. Both are indexed [number][point]. */
  public double[][] run(Task.Compiled task, Precision precision, double[][] inputs, int points) {
    double[][] outputs = new double[task.program().main().outputs().length][points];
    if (points > 0) {
      place(precision, points).executable(task, precision).run(inputs, outputs, 0, points);
    }
    return outputs;
  }

  /** Loads a task for sets of any size. */
  public void prepare(Task.Compiled task, Precision precision) {
    place(precision, 1).executable(task, precision);
    executable(task, precision);
  }

  private Loader place(Precision precision, int points) {
    if (hostOpener.isEmpty() || precision == Precision.DOUBLE || points > MOST_FOR_CPU) {
      return this;
    }
    requireOpen();
    Loader near = host.get(() -> new Loader(hostOpener.get().get()));
    return points <= MOST_FOR_JVM || near.backend.name().equals("cpu") ? near : this;
  }

  private void requireOpen() {
    if (isClosed) {
      throw new IllegalStateException("the evaluator is closed");
    }
  }

  /** Closes what has not been used since the last call. Nothing may be running. */
  public void dropUnused() {
    for (Iterator<Place> all = places.values().iterator(); all.hasNext(); ) {
      Place place = all.next();
      if (!place.isUsed) {
        all.remove();
        place.close();
      }
      place.isUsed = false;
    }
    host.ifMade().ifPresent(Loader::dropUnused);
  }

  /** Closes the back ends too. Nothing may be running. */
  @Override
  public synchronized void close() {
    if (!isClosed) {
      isClosed = true;
      places.values().forEach(Place::close);
      places.clear();
      host.ifMade().ifPresent(Loader::close);
      backend.close();
    }
  }
}
