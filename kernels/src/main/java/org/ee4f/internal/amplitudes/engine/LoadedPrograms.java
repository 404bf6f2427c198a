package org.ee4f.internal.amplitudes.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ee4f.internal.amplitudes.engine.BoundPrograms.Bound;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;

/**
 * A back end with the programs that it has needed so far. Loads take turns, but a program that is
 * loaded is found without a lock.
 */
final class LoadedPrograms implements AutoCloseable {
  private record Key(Amplitude task, Precision precision) {}

  private record Loaded(Executable executable, int outputs) {}

  private final Backend backend;
  private final BoundPrograms programs;
  private final Map<Key, Loaded> loaded = new ConcurrentHashMap<>();
  private final boolean ownsBackend;
  private boolean closed;

  /** Takes over the back end. */
  LoadedPrograms(Backend backend, BoundPrograms programs) {
    this(backend, programs, /* ownsBackend= */ true);
  }

  LoadedPrograms(Backend backend, BoundPrograms programs, boolean ownsBackend) {
    this.ownsBackend = ownsBackend;
    this.backend = backend;
    this.programs = programs;
  }

  Backend backend() {
    return backend;
  }

  Executable executable(Amplitude task, Precision precision) {
    return find(new Key(task, precision)).executable();
  }

  /** Returns the outputs for the first points of the columns. */
  double[][] run(Amplitude task, Precision precision, double[][] momenta, int points) {
    Loaded program = find(new Key(task, precision));
    double[][] outputs = new double[program.outputs()][points];
    program.executable().run(momenta, outputs, 0, points);
    return outputs;
  }

  private Loaded find(Key key) {
    Loaded program = loaded.get(key);
    return program != null ? program : load(key);
  }

  private synchronized Loaded load(Key key) {
    if (closed) {
      throw new IllegalStateException("the evaluator is closed");
    }
    Loaded program = loaded.get(key);
    if (program == null) {
      Bound bound = programs.get(key.task());
      Executable executable = backend.load(bound.schedule(), key.precision(), bound.shared());
      program = new Loaded(executable, bound.schedule().outputs().length);
      loaded.put(key, program);
    }
    return program;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      loaded.values().forEach(program -> program.executable().close());
      loaded.clear();
      if (ownsBackend) {
        backend.close();
      }
    }
  }
}
