package org.ee4f.internal.amplitudes.engine;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;

/**
 * One process with fixed inputs on one back end, for any number of threads. Arrays are indexed
 * [number][point].
 */
public final class Engine implements AutoCloseable {
  /** A point whose estimated error, in units of the Born term, is above this is redone. */
  public static final double RESCUE_ABOVE = 5e-8;

  /** A point has failed if its estimated error is above this even after the rescue. */
  public static final double FAILED_ABOVE = 1e-6;

  /** The columns of {@link LoopOutput}, and for each point whether it was redone. */
  public static final class Loops {
    public final double[][] columns;
    public final boolean[] rescued;

    private Loops(double[][] columns, boolean[] rescued) {
      this.columns = columns;
      this.rescued = rescued;
    }
  }

  private final LoadedPrograms own;
  private final RescueRouter router;

  /** Takes over the back end. Programs are loaded when they are first needed. */
  public Engine(Backend backend, FinalState state, double[] parameters, Consumer<String> messages) {
    this(backend, FourFermions.of(state), Method.USUAL, parameters, messages);
  }

  /** Does the same for any final state and any method of the loops. */
  public Engine(
      Backend backend,
      FourFermions state,
      Method method,
      double[] parameters,
      Consumer<String> messages) {
    this(
        backend,
        new BoundPrograms(state, method, parameters, messages),
        RescueRouter.hostFor(backend, messages));
  }

  /** Takes what opens the back end for small sets of doubtful points, if they go to another. */
  Engine(Backend backend, BoundPrograms programs, Optional<Supplier<Backend>> host) {
    this(new LoadedPrograms(backend, programs), programs, host);
  }

  private Engine(LoadedPrograms own, BoundPrograms programs, Optional<Supplier<Backend>> host) {
    this.own = own;
    router = new RescueRouter(own, host.map(x -> () -> new LoadedPrograms(x.get(), programs)));
  }

  /** Returns an engine that leaves the back end open for others. */
  public static Engine borrowing(
      Backend backend,
      FourFermions state,
      Method method,
      double[] parameters,
      Consumer<String> messages) {
    BoundPrograms programs = new BoundPrograms(state, method, parameters, messages);
    return new Engine(
        new LoadedPrograms(backend, programs, /* ownsBackend= */ false),
        programs,
        RescueRouter.hostFor(backend, messages));
  }

  /** Returns an engine that rescues even single points on the given back end, so as to test it. */
  public static Engine confinedTo(
      Backend backend, FinalState state, double[] parameters, Consumer<String> messages) {
    return new Engine(
        backend,
        new BoundPrograms(FourFermions.of(state), Method.USUAL, parameters, messages),
        Optional.empty());
  }

  public Backend backend() {
    return own.backend();
  }

  /** Returns a program in double precision on the back end. The engine alone closes it. */
  public Executable executable(Amplitude task) {
    return own.executable(task, Precision.DOUBLE);
  }

  /** Runs one program on the back end, for the first points of the columns and without rescue. */
  public double[][] run(Amplitude task, Precision precision, double[][] momenta, int points) {
    return own.run(task, precision, momenta, points);
  }

  /** Evaluates the loop in double, and again in double-double where that is not accurate enough. */
  public Loops loop(double[][] momenta, int points) {
    return loop(momenta, points, Virtual.FULL);
  }

  /** Does the same for any approximation. */
  public Loops loop(double[][] momenta, int points, Virtual virtual) {
    Amplitude task = Amplitude.of(virtual);
    double[][] results = run(task, Precision.DOUBLE, momenta, points);
    int[] doubtful = doubtful(results);
    double[][] redone = rescue(task, gather(momenta, doubtful));
    boolean[] rescued = new boolean[points];
    for (int i = 0; i < doubtful.length; i++) {
      rescued[doubtful[i]] = true;
      for (int column = 0; column < results.length; column++) {
        results[column][doubtful[i]] = redone[column][i];
      }
    }
    return new Loops(results, rescued);
  }

  /**
   * Redoes all points of the columns in double-double, and interpolates between neighbours where
   * that is not enough. These are the results of {@link #loop} for a point whose accuracy in double
   * is not at most {@link #RESCUE_ABOVE}. A device leaves small sets to the host.
   *
   * @return the columns of {@link LoopOutput}
   * @throws IllegalArgumentException for a tree amplitude
   */
  public double[][] rescue(Amplitude task, double[][] momenta) {
    if (task.isTree()) {
      throw new IllegalArgumentException(task + " is a tree amplitude, and has no rescue");
    }
    if (momenta[0].length == 0) {
      return new double[LoopOutput.values().length][0];
    }
    double[][] results = router.run(task, momenta);
    Neighbourhood.improve(momenta, results, near -> router.run(task, near));
    return results;
  }

  /** Loads the trees, the loop and its rescue now, rather than when they are first needed. */
  public void prepare() {
    Amplitude.USUAL.forEach(this::executable);
    router.prepare(Amplitude.LOOP);
  }

  /** Returns the points whose results are not accurate enough, or not numbers. */
  static int[] doubtful(double[][] results) {
    double[] accuracy = LoopOutput.ACCURACY.in(results);
    return IntStream.range(0, accuracy.length)
        .filter(i -> !(accuracy[i] <= RESCUE_ABOVE))
        .toArray();
  }

  private static double[][] gather(double[][] columns, int[] points) {
    double[][] gathered = new double[columns.length][points.length];
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < points.length; i++) {
        gathered[column][i] = columns[column][points[i]];
      }
    }
    return gathered;
  }

  @Override
  public void close() {
    router.close();
    own.close();
  }
}
