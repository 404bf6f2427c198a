package org.ee4f.internal.amplitudes.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Task;

/**
 * The amplitudes of one process with fixed settings, for any number of threads. Arrays are indexed
 * [number][point].
 */
public final class Engine {
  /** The columns of every {@link Output}, and for each point whether it was redone. */
  public record Loops(double[][] columns, boolean[] rescued) {}

  private final Loader loader;
  private final Process process;
  private final Method method;
  private final Settings settings;
  private final Consumer<String> messages;
  private final Map<Amplitude, Lazy<Task.Compiled>> tasks = new ConcurrentHashMap<>();

  /** Borrows a loader. Programs are derived and loaded when they are first needed. */
  public Engine(
      Loader loader, Process process, Method method, Settings settings, Consumer<String> messages) {
    this.loader = loader;
    this.process = process;
    this.method = method;
    this.settings = settings;
    this.messages = messages;
  }

  public PackSource pack(Amplitude amplitude) {
    return amplitude.pack(process, method, messages);
  }

  /** Returns the packs that that one is linked from. */
  public List<PackSource> parts(Amplitude amplitude) {
    return amplitude.parts(process, method);
  }

  /** Returns a program with its values. */
  public Task.Compiled task(Amplitude amplitude) {
    return tasks
        .computeIfAbsent(amplitude, x -> new Lazy<>())
        .get(
            () ->
                new Task.Compiled(amplitude.label(), amplitude.program(process, method, messages))
                    .with(settings));
  }

  /** Runs one program, for the first points of the columns and without rescue. */
  public double[][] run(Amplitude amplitude, Precision precision, double[][] momenta, int points) {
    return loader.run(task(amplitude), precision, momenta, points);
  }

  /** Evaluates a loop in double, and again in double-double where that is not accurate enough. */
  public Loops loop(double[][] momenta, int points, Virtual virtual) {
    Amplitude amplitude = Amplitude.of(virtual);
    double[][] results = run(amplitude, Precision.DOUBLE, momenta, points);
    int[] due = Rescue.due(results);
    Columns.scatter(rescue(amplitude, Columns.gather(momenta, due)), due, results);
    boolean[] rescued = new boolean[points];
    Arrays.stream(due).forEach(point -> rescued[point] = true);
    return new Loops(results, rescued);
  }

  /**
   * Redoes all points of the columns in double-double, and interpolates between neighbours where
   * that is not enough. These are the results of {@link #loop} where the rescue is due.
   *
   * @throws IllegalArgumentException for a tree amplitude
   */
  public double[][] rescue(Amplitude amplitude, double[][] momenta) {
    if (amplitude.isTree()) {
      throw new IllegalArgumentException(amplitude + " is a tree amplitude, and has no rescue");
    }
    UnaryOperator<double[][]> wide =
        points -> run(amplitude, Precision.DOUBLE_DOUBLE, points, points[0].length);
    double[][] results = wide.apply(momenta);
    Neighbourhood.improve(momenta, results, wide);
    return results;
  }

  /** Loads a program and any rescue now, rather than when they are first needed. */
  public void prepare(Amplitude amplitude) {
    loader.prepare(task(amplitude), Precision.DOUBLE);
    if (!amplitude.isTree()) {
      loader.prepare(task(amplitude), Precision.DOUBLE_DOUBLE);
    }
  }
}
