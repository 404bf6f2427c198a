package org.ee4f;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.amplitudes.engine.SingularPoints;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Precision;

/**
 * Matrix elements of e⁺e⁻ → 4 fermions for batches of points, all couplings being {@link
 * Parameters#alpha}.
 *
 * <p>Points may be in any frame, but must be light-like and conserve momentum up to rounding; that
 * is not checked. A point's results do not depend on its batch. Batches of a thousand points or
 * more are the fastest. Any number of threads may share an evaluator.
 *
 * <p>A singular point, such as one with the photon along a charge, gets NaN and counts as failed.
 */
public final class Evaluator implements AutoCloseable {
  private final Loader loader;
  private final Engine engine;
  private final FourFermions given;
  private final FourFermions evaluated;
  private final WidthScheme widthScheme;
  private final SingularPoints singularBorn;
  private final SingularPoints singularPhoton;
  private final SingularPoints singularLoop;

  private Evaluator(Builder builder) {
    given = builder.state;
    evaluated = given.cc11().map(FourFermions::of).orElse(given);
    widthScheme = builder.widthScheme;
    singularBorn = SingularPoints.ofTree(Process.of(given), /* hasPhoton= */ false);
    singularPhoton = SingularPoints.ofTree(Process.of(given), /* hasPhoton= */ true);
    singularLoop = SingularPoints.ofLoop(Process.of(given));
    BackendOptions options = new BackendOptions(builder.threads, builder.devices, builder.messages);
    loader = Loader.open(builder.backend, options);
    engine =
        new Engine(
            loader,
            Process.of(evaluated),
            builder.method(),
            Model.settings(builder.parameters, widthScheme, builder.scale),
            builder.messages);
  }

  /** Starts to describe an evaluator for a final state. */
  public static Builder builder(FinalState state) {
    return builder(FourFermions.of(state));
  }

  /** Does the same for any four fermions. Points have their momenta in the same order. */
  public static Builder builder(FourFermions state) {
    return new Builder(state);
  }

  /**
   * Fills the cache for all processes of CC11 on the {@code auto} back end, so that no later
   * evaluator has to wait. Without this, each amplitude is derived and compiled when it is first
   * used.
   */
  public static void prepare(Consumer<String> messages) {
    FinalState mirrored = new FinalState(Doublet.TAU, Doublet.CHARM_STRANGE);
    List.of(FinalState.HADRONIC, FinalState.SEMILEPTONIC, FinalState.LEPTONIC, mirrored)
        .parallelStream()
        .forEach(
            state -> {
              try (Evaluator evaluator = builder(state).threads(1).messages(messages).build()) {
                Amplitude.USUAL.forEach(evaluator.engine::prepare);
              }
            });
  }

  /**
   * Returns the total width of the W boson in GeV: at O(α) in the scheme of the parameters, for
   * massless fermions, and with a factor 1 + α_s/π for quarks. The widths among the parameters are
   * not used.
   *
   * @param alpha0 the coupling of the relative correction
   * @throws IllegalArgumentException if the W could decay into a top quark
   */
  public static double wWidth(Parameters parameters, double alpha0, double alphaS) {
    return WidthOfW.total(parameters, alpha0, alphaS);
  }

  /** Returns the squared tree amplitudes, for points with or without a photon. */
  public TreeResults tree(Momenta points) {
    Amplitude task = points.hasPhoton() ? Amplitude.PHOTON : Amplitude.BORN;
    double[][] squares = engine.run(task, Precision.DOUBLE, columns(points), points.size());
    SingularPoints singular = points.hasPhoton() ? singularPhoton : singularBorn;
    erase(singular.among(points.columns(), points.size()), squares);
    return new TreeResults(squares);
  }

  /** CC11 has a faster loop and the double poles, for its usual order. */
  private double[][] columns(Momenta points) {
    double[][] columns = points.columns().clone();
    for (int i = 0; i < given.codes().size() && !evaluated.equals(given); i++) {
      System.arraycopy(
          points.columns(),
          4 * (2 + i),
          columns,
          4 * (2 + evaluated.codes().indexOf(given.codes().get(i))),
          4);
    }
    return columns;
  }

  /**
   * Returns the Born terms and the complete one-loop corrections.
   *
   * @throws IllegalArgumentException for points with a photon, or in the fixed-width scheme
   */
  public LoopResults loop(Momenta points) {
    return loop(points, Virtual.FULL);
  }

  /**
   * Returns the Born terms and the one-loop corrections in an approximation. The double-pole
   * approximation keeps the complete Born term and its infrared poles, so it goes with any complete
   * real emission. It has real on-shell counterterms, no width of top quark or Higgs boson, and
   * fails for a point below the W-pair threshold.
   *
   * @throws IllegalArgumentException for points with a photon, for the complete loop in the
   *     fixed-width scheme, or for an approximation beyond CC11
   */
  public LoopResults loop(Momenta points, Virtual virtual) {
    if (points.hasPhoton()) {
      throw new IllegalArgumentException("points with a photon are evaluated at tree level only");
    }
    if (virtual == Virtual.FULL && widthScheme != WidthScheme.COMPLEX_MASS) {
      throw new IllegalArgumentException("loops need the complex-mass scheme, not a fixed width");
    }
    if (virtual != Virtual.FULL && given.cc11().isEmpty()) {
      throw new IllegalArgumentException(
          "the double-pole approximation is that of W pairs in CC11, which " + given + " is not");
    }
    Engine.Loops loops = engine.loop(columns(points), points.size(), virtual);
    BitSet withoutBorn = singularBorn.among(points.columns(), points.size());
    BitSet withoutLoop = singularLoop.among(points.columns(), points.size());
    for (Output output : Output.values()) {
      erase(
          Output.OF_TREES.contains(output) ? withoutBorn : withoutLoop, output.in(loops.columns()));
    }
    return new LoopResults(loops);
  }

  private static void erase(BitSet points, double[]... columns) {
    for (double[] column : columns) {
      points.stream().forEach(point -> column[point] = Double.NaN);
    }
  }

  /** Returns the name of the back end in use, which is never {@code auto}. */
  public String backend() {
    return loader.backend().name();
  }

  /** Frees threads, native memory and devices. No batch may be under way. */
  @Override
  public void close() {
    loader.close();
  }

  /** The choices for an {@link Evaluator}. */
  public static final class Builder {
    private final FourFermions state;
    private Parameters parameters = Parameters.PAPER;
    private WidthScheme widthScheme = WidthScheme.COMPLEX_MASS;
    private SpinorStrategy spinors = SpinorStrategy.ONE_ELEMENT;
    private Renormalisation renormalisation = Renormalisation.SIMPLIFIED;
    private double scale = 100;
    private String backend = "auto";
    private String devices = "all";
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<String> messages = message -> {};

    private Builder(FourFermions state) {
      this.state = state;
    }

    /** Sets the inputs; the default is {@link Parameters#PAPER}. */
    public Builder parameters(Parameters value) {
      parameters = value;
      return this;
    }

    /** Sets the width scheme; the default is the complex-mass scheme. */
    public Builder widthScheme(WidthScheme value) {
      widthScheme = value;
      return this;
    }

    /** Sets how spinor chains are reduced; the default is to one matrix element. */
    public Builder spinors(SpinorStrategy value) {
      spinors = value;
      return this;
    }

    /** Sets the renormalisation; the default is the simplified one. */
    public Builder renormalisation(Renormalisation value) {
      renormalisation = value;
      return this;
    }

    private Method method() {
      boolean exact = renormalisation == Renormalisation.EXACT;
      return new Method(
          spinors,
          exact ? Method.MassShell.COMPLEX : Method.MassShell.EXPANDED,
          Method.usualFor(parameters).heavyParticles());
    }

    /** Sets the scale μ of dimensional regularisation in GeV; the default is 100. */
    public Builder scale(double value) {
      if (!(value >= 1e-12 && value <= 1e12)) {
        throw new IllegalArgumentException("mu = " + value + " is outside the range 1e-12 to 1e12");
      }
      scale = value;
      return this;
    }

    /** Names the back end. Only the default, {@code auto}, falls back on another. */
    public Builder backend(String name) {
      backend = name;
      return this;
    }

    /** Chooses GPUs: {@code all}, the default, or numbers such as {@code 0,2}. */
    public Builder devices(String list) {
      devices = list;
      return this;
    }

    /** Sets how many threads share a batch on a CPU; the default is one for each core. */
    public Builder threads(int count) {
      threads = count;
      return this;
    }

    /** Takes progress and notices, one sentence at a time; by default they are dropped. */
    public Builder messages(Consumer<String> listener) {
      messages = listener;
      return this;
    }

    /**
     * Opens the back end.
     *
     * @throws IllegalArgumentException if a choice is not valid
     * @throws IllegalStateException if the back end cannot be used on this machine
     */
    public Evaluator build() {
      return new Evaluator(this);
    }
  }
}
