package org.ee4f.internal.run.work;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ee4f.internal.compiler.Binding;
import org.ee4f.internal.compiler.Calculations;
import org.ee4f.internal.physics.analysis.AnalysisTasks;
import org.ee4f.internal.physics.beams.BeamSampler;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.flows.SummingFlow;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Task;
import org.ee4f.internal.trace.Variants;

/** The flows of one energy with their settings, on the back end and for any number of threads. */
public final class EnergyFlows {
  /** The rows that the points from a number up to, but without, an end have handed out. */
  public record Handout(double[][] columns, int end) {}

  /** In place of the number of a variation. */
  public static final int NOMINAL = -1;

  private final EnergySetup setup;
  private final long seed;
  private final Loader loader;
  private final SheetPool sheets;
  private final Consumer<String> messages;
  private final AnalysisTasks analysis;
  private final double[] behindGrids;
  private final Map<String, Lazy<Binding>> bindings = new ConcurrentHashMap<>();
  private final Map<String, Lazy<BoundFlow>> flows = new ConcurrentHashMap<>();

  EnergyFlows(
      EnergySetup setup, long seed, Loader loader, SheetPool sheets, Consumer<String> messages) {
    this.setup = setup;
    this.seed = seed;
    this.loader = loader;
    this.sheets = sheets;
    this.messages = messages;
    analysis = new AnalysisTasks(setup.analysis(), messages);
    double[] spectrum =
        setup.beams().profile().spectrum().map(BeamSampler::numbers).orElse(new double[0]);
    behindGrids =
        DoubleStream.concat(Arrays.stream(setup.analysis().edges()), Arrays.stream(spectrum))
            .toArray();
  }

  /** Returns what is integrated. */
  public EnergySetup setup() {
    return setup;
  }

  public Loader loader() {
    return loader;
  }

  public AnalysisTasks analysis() {
    return analysis;
  }

  /** Returns the settings and amplitudes of a component. Those of σ̂ are the same. */
  public Binding binding(int component, int variation) {
    return bindings
        .computeIfAbsent(component + " " + variation, x -> new Lazy<>())
        .get(
            () -> {
              Collision collision = setup.collisions().get(component);
              return new Binding(
                  collision,
                  variation == NOMINAL ? collision.inputs() : collision.varied().get(variation),
                  analysis,
                  loader,
                  messages);
            });
  }

  /** Returns a flow of an addend with the nominal inputs. */
  public BoundFlow flow(Addend addend, FlowKind kind) {
    return flow(addend, kind, 0);
  }

  /** Returns its {@link Variants} for those and for each variation. Its points stay as they are. */
  public BoundFlow varied(Addend addend, FlowKind kind) {
    return flow(addend, kind, setup.variations().size());
  }

  private BoundFlow flow(Addend addend, FlowKind kind, int variations) {
    return flows
        .computeIfAbsent(addend.key() + kind + variations, x -> new Lazy<>())
        .get(
            () -> {
              Pack pack =
                  new Calculations(setup, addend.component()).of(addend, kind).pack().get(messages);
              TableLayout layout = Calculation.layout(pack, addend.integrand());
              Flow stored = Objects.requireNonNull(pack.flows().get(kind.of(addend.integrand())));
              Flow whole =
                  kind == FlowKind.SUMS
                      ? SummingFlow.binned(stored, setup.analysis(), analysis)
                      : stored;
              List<UnaryOperator<Task>> each =
                  IntStream.range(NOMINAL, variations)
                      .mapToObj(i -> binding(addend.component(), i).of(layout))
                      .toList();
              return new BoundFlow(
                  variations == 0 ? whole.with(each.get(0)) : Variants.of(whole, each),
                  layout,
                  binding(addend.component(), NOMINAL).settings());
            });
  }

  /**
   * Returns the random numbers of a chunk. They follow from the seed, the energy, the process and
   * the arguments.
   *
   * @param pass 0 for the result, from 1 for the adaptation, −1 for events and −2 for variations
   */
  public UniformRandomProvider random(String series, int pass, long chunk) {
    long mixed = 0;
    for (long key :
        new long[] {
          seed,
          Double.doubleToLongBits(setup.energy()),
          setup.state().toString().hashCode(),
          series.hashCode(),
          pass,
          chunk
        }) {
      mixed = RandomSource.SPLIT_MIX_64.create(mixed ^ key).nextLong();
    }
    return RandomSource.XO_SHI_RO_256_PP.create(mixed);
  }

  /** Returns the sums of a flow over a chunk of quasi-random points. */
  public double[] sum(BoundFlow flow, Sampling sampling, int pass, long chunk, int points) {
    double[] keys =
        new SobolPoints().keys(random(sampling.addend().series(), pass, chunk)::nextLong, points);
    return use(flow, sampling, keys, points, run -> run.sum(points));
  }

  /** Runs a flow that hands out rows on one batch of at most that many points. */
  public Handout handOut(BoundFlow flow, Sampling sampling, double[] keys, int first, int points) {
    return use(
        flow,
        sampling,
        keys,
        points,
        run -> {
          int count = Math.min(points, run.rows());
          return new Handout(run.handOut(first, count), first + count);
        });
  }

  /** Returns the batches of rows that a flow hands out for the points with some numbers. */
  public List<double[][]> handOut(
      BoundFlow flow, Sampling sampling, double[] keys, double[] numbers) {
    return use(
        flow,
        sampling,
        keys,
        numbers.length,
        run ->
            IntStream.iterate(0, first -> first < numbers.length, first -> first + run.rows())
                .mapToObj(
                    first ->
                        run.handOut(
                            Arrays.copyOfRange(
                                numbers, first, Math.min(numbers.length, first + run.rows()))))
                .toList());
  }

  private <R> R use(
      BoundFlow flow, Sampling sampling, double[] keys, int points, Function<FlowRun, R> work) {
    return sheets.use(
        flow.flow(), new SheetPool.Tables(keys, flow.table(sampling), behindGrids), points, work);
  }
}
