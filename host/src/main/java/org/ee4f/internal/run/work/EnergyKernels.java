package org.ee4f.internal.run.work;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ee4f.internal.physics.beams.BeamSampler;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.flows.TracedIntegrand;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Variants;

/** The integrands of one energy on the back end, for any number of threads. */
public final class EnergyKernels {
  /** The rows that the points from a number up to, but without, an end have handed out. */
  public record Handout(double[][] columns, int end) {}

  private record Filled(Sampling sampling, double[] table) {}

  /** A flow of an addend, by a name. */
  private record Varied(Addend addend, String flow) {}

  private record Settings(int component, int variation) {}

  private final EnergySetup setup;
  private final long seed;
  private final ProcessKernels process;
  private final Supplier<SheetPool> sheets;
  private final double[] spectrum;
  private final Map<Addend, Ingredients> ingredients = new ConcurrentHashMap<>();
  private final Map<Addend, TracedIntegrand> traced = new ConcurrentHashMap<>();
  private final Map<Addend, Filled> tables = new ConcurrentHashMap<>();
  private final Map<Varied, Flow> variedFlows = new ConcurrentHashMap<>();
  private final Map<Settings, Map<String, Double>> variedSettings = new ConcurrentHashMap<>();

  EnergyKernels(EnergySetup setup, long seed, ProcessKernels process, Supplier<SheetPool> sheets) {
    this.setup = setup;
    this.seed = seed;
    this.process = process;
    this.sheets = sheets;
    spectrum = setup.beams().profile().spectrum().map(BeamSampler::numbers).orElse(new double[0]);
  }

  /** Returns what is integrated. */
  public EnergySetup setup() {
    return setup;
  }

  /** Returns the amplitudes of a component. */
  public AmplitudeStages amplitudes(int component) {
    return process.amplitudes(component, ProcessKernels.NOMINAL);
  }

  public TracedIntegrand traced(Addend addend) {
    return traced.computeIfAbsent(addend, x -> new TracedIntegrand(x.integrand(), ingredients(x)));
  }

  private Ingredients ingredients(Addend addend) {
    return ingredients.computeIfAbsent(
        new Addend(addend.component(), Integrand.BORN, addend.isBare()),
        x -> new Ingredients(setup.collision(x), amplitudes(x.component())));
  }

  /**
   * Returns the {@link Variants} of an addend's flow for all variations. Its points stay as they
   * are.
   */
  public Flow varied(Addend addend, String name, Flow nominal) {
    return variedFlows.computeIfAbsent(
        new Varied(addend, name),
        key ->
            Variants.of(
                nominal,
                IntStream.range(0, setup.variations().size())
                    .mapToObj(x -> replacement(addend.component(), x))
                    .toList()));
  }

  private UnaryOperator<Stage> replacement(int component, int variation) {
    Map<String, Double> settings =
        variedSettings.computeIfAbsent(
            new Settings(component, variation),
            x -> setup.collisions().get(component).withInputs(variation).physicalSettings());
    Optional<AmplitudeStages> amplitudes = process.otherAmplitudes(component, variation);
    String suffix = " of variation " + variation;
    return stage ->
        amplitudes
            .flatMap(x -> x.counterpart(stage, suffix))
            .orElseGet(
                () ->
                    stage instanceof Stage.Compiled compiled
                        ? compiled.with(suffix, settings)
                        : stage);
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
  public double[] sum(Flow flow, Sampling sampling, int pass, long chunk, int points) {
    double[] keys =
        new SobolPoints().keys(random(sampling.addend().series(), pass, chunk)::nextLong, points);
    return use(flow, sampling, keys, points, run -> run.sum(points));
  }

  /** Runs the flow of events on one batch of at most that many points. */
  public Handout handOut(Sampling sampling, double[] keys, int first, int points) {
    return use(
        traced(sampling.addend()).events().flow(),
        sampling,
        keys,
        points,
        run -> {
          int count = Math.min(points, run.rows());
          return new Handout(run.handOut(first, count), first + count);
        });
  }

  /** Returns the batches of rows that a flow hands out for the points with some numbers. */
  public List<double[][]> handOut(Flow flow, Sampling sampling, double[] keys, double[] numbers) {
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
      Flow flow, Sampling sampling, double[] keys, int points, Function<FlowRun, R> work) {
    return sheets
        .get()
        .use(
            flow,
            process.loader(sampling.addend()),
            new SheetPool.Tables(keys, table(sampling), spectrum),
            points,
            work);
  }

  private double[] table(Sampling sampling) {
    Filled last = tables.get(sampling.addend());
    if (last == null || !last.sampling.equals(sampling)) {
      last =
          new Filled(
              sampling, traced(sampling.addend()).table(sampling.grids(), sampling.unitWeight()));
      tables.put(sampling.addend(), last);
    }
    return last.table;
  }
}
