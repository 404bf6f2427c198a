package org.ee4f.internal.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * The first back end of a list that works. When it cannot compile a program, the next one takes
 * over, with the programs loaded so far. All give the same bits, so this may happen at any time.
 */
final class FallingBack implements Backend {
  /** Opens a back end, or returns nothing if the machine has no hardware for it. */
  record Candidate(String name, Supplier<Optional<Backend>> opener) {}

  private final Iterator<Candidate> candidates;
  private final Consumer<String> messages;
  private final List<Backend> opened = new ArrayList<>();
  private final Set<Portable> programs = ConcurrentHashMap.newKeySet();
  private volatile Backend current;

  /** The last candidate has to work on every machine. */
  FallingBack(List<Candidate> candidates, Consumer<String> messages) {
    this.candidates = candidates.iterator();
    this.messages = messages;
    this.current = openNext();
  }

  private Backend openNext() {
    while (true) {
      Candidate candidate = candidates.next();
      try {
        Optional<Backend> backend = candidate.opener().get();
        if (backend.isPresent()) {
          opened.add(backend.get());
          return backend.get();
        }
      } catch (IllegalStateException unusable) {
        giveUp(candidate.name(), unusable);
      }
    }
  }

  private void giveUp(String name, IllegalStateException reason) {
    if (!candidates.hasNext()) {
      throw reason;
    }
    messages.accept("Not using the " + name + " back end: " + reason.getMessage());
  }

  /** Does work that compiles, on the first back end that can. */
  private <T> T compiling(Function<Backend, T> work) {
    while (true) {
      Backend backend = current;
      try {
        return work.apply(backend);
      } catch (CompilationException failure) {
        leave(backend, failure);
      }
    }
  }

  /** The old back end stays open, for the sheets that it has. */
  private synchronized void leave(Backend failed, CompilationException failure) {
    if (failed.equals(current)) {
      giveUp(failed.name(), failure);
      current = openNext();
      messages.accept("Going on with the " + current.name() + " back end.");
    }
  }

  @Override
  public String name() {
    return current.name();
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    Portable program = new Portable(backend -> backend.load(schedule, precision, shared));
    compiling(program::on);
    programs.add(program);
    return program;
  }

  /** A sheet cannot move, so every program has to be ready on its back end first. */
  @Override
  public Sheet openSheet(int numbers) {
    return compiling(
        backend -> {
          programs.forEach(program -> program.prepare(backend));
          return new Tied(backend.openSheet(numbers), backend);
        });
  }

  @Override
  public int sheetSize() {
    return current.sheetSize();
  }

  @Override
  public int feeders() {
    return current.feeders();
  }

  @Override
  public synchronized void close() {
    opened.forEach(Backend::close);
  }

  /** A program that is loaded on each back end that asks for it. */
  private final class Portable implements Executable {
    private final Function<Backend, Executable> loader;
    private final Map<Backend, Executable> loaded = new ConcurrentHashMap<>();
    private boolean closed;

    Portable(Function<Backend, Executable> loader) {
      this.loader = loader;
    }

    synchronized void prepare(Backend backend) {
      if (!closed) {
        loaded.computeIfAbsent(backend, loader);
      }
    }

    Executable on(Backend backend) {
      if (!loaded.containsKey(backend)) {
        prepare(backend);
      }
      Executable executable = loaded.get(backend);
      if (executable == null) {
        throw new IllegalStateException("the kernels are closed");
      }
      return executable;
    }

    @Override
    public void run(double[][] inputs, double[][] outputs, int from, int to) {
      compiling(this::on).run(inputs, outputs, from, to);
    }

    @Override
    public synchronized void close() {
      closed = true;
      programs.remove(this);
      loaded.values().forEach(Executable::close);
      loaded.clear();
    }
  }

  /** A sheet that runs programs on the back end where it was opened. */
  private record Tied(Sheet sheet, Backend backend) implements Sheet {
    @Override
    public Launch bind(Executable executable, int[] inputs, int[] outputs, int rows) {
      return sheet.bind(((Portable) executable).on(backend), inputs, outputs, rows);
    }

    @Override
    public Chore bind(int[] words) {
      return sheet.bind(words);
    }

    @Override
    public void write(int position, double[] numbers) {
      sheet.write(position, numbers);
    }

    @Override
    public double[] read(int position, int count) {
      return sheet.read(position, count);
    }

    @Override
    public void close() {
      sheet.close();
    }
  }
}
