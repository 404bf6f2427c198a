package org.ee4f.internal.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.collision.Beams;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.Technique;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.Training;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Task;

/** Runs traced expressions as flows in Java. */
public final class Evaluation {
  private Evaluation() {}

  /** Returns the values of expressions that need no table. */
  public static double[] of(Settings settings, List<Real> values) {
    return Arrays.stream(columns(settings, new double[1], 1, number -> values))
        .mapToDouble(column -> column[0])
        .toArray();
  }

  public static double[] of(List<Real> values) {
    return of(Settings.NONE, values);
  }

  public static double of(Settings settings, Real value) {
    return of(settings, List.of(value))[0];
  }

  public static double of(Real value) {
    return of(List.of(value))[0];
  }

  /** Returns some functions of the numbers of the first points, indexed [function][point]. */
  public static double[][] columns(
      Settings settings, double[] table, int points, Function<Real, List<Real>> functions) {
    FlowBuilder builder = new FlowBuilder();
    builder.port("values", functions.apply(FlowBuilder.NUMBER));
    builder.handOut(Mask.NOWHERE.not());
    return using(settings, builder.build("test"), table, points, run -> run.handOut(0, points));
  }

  public static <R> R using(
      Settings settings, Flow flow, double[] table, int points, Function<FlowRun, R> work) {
    Flow bound = flow.with(task -> task instanceof Task.Compiled x ? x.with(settings) : task);
    try (Loader loader = new Loader(JvmBackend.PORTABLE);
        FlowRun run =
            FlowRun.open(
                bound, loader, table.length, points, OptionalInt.of(points + Chores.TILE))) {
      run.setTable(table);
      return work.apply(run);
    }
  }

  /** Returns the quasi-random point with a number. */
  public static UnitPoint point(Real number) {
    return new UnitPoint(new SobolPoints().coordinates(number));
  }

  /** Returns a layout with room for the keys of a chunk. */
  public static TableLayout layout() {
    return new TableLayout();
  }

  /** Returns a table in which every grid is uneven, so that a wrong position in one would show. */
  public static double[] distorted(Settings settings, TableLayout layout, int points) {
    Random random = new Random(3);
    double[] hits = new double[layout.nodes()];
    Arrays.fill(hits, 1e6);
    double[] sums = random.doubles(hits.length, 1, 3).toArray();
    double[] table =
        layout.table(layout.refined(Map.of(), settings, new Training(sums, hits, 2, 1)), settings);
    System.arraycopy(
        new SobolPoints().keys(random::nextLong, points), 0, table, 0, PointSequence.KEYS);
    return table;
  }

  /**
   * Asserts the mean of a function over the unit cube, within four errors that are small enough.
   */
  public static void assertMean(
      double expected,
      double mostError,
      Settings settings,
      TableLayout layout,
      Function<UnitPoint, Real> function) {
    int points = 4096;
    FlowBuilder builder = new FlowBuilder();
    builder.sum("mean", function.apply(point(FlowBuilder.NUMBER)));
    SummaryStatistics chunks = new SummaryStatistics();
    Random random = new Random(1);
    using(
        settings.with(layout.settings()),
        builder.build("mean"),
        distorted(settings, layout, points),
        points,
        run -> {
          while (chunks.getN() < 16) {
            run.setTable(new SobolPoints().keys(random::nextLong, points));
            chunks.addValue(run.sum(points)[0] / points);
          }
          return chunks;
        });
    double error = chunks.getStandardDeviation() / Math.sqrt(chunks.getN());
    assertTrue(error < mostError * Math.abs(expected), "error " + error + " of " + expected);
    assertEquals(expected, chunks.getMean(), 4 * error);
  }

  /** Returns a point of constants. */
  public static PhasePoint constant(double[] components) {
    List<FourVector> momenta =
        PhasePoint.vectors(Arrays.stream(components).mapToObj(Real::of).toList());
    return new PhasePoint(momenta.subList(0, 6), momenta.subList(6, momenta.size()));
  }

  /** Returns a typical point for beams that have kept some shares of their energies. */
  public static double[] typical(Process process, double energy, double positron, double electron) {
    TableLayout layout = layout();
    FermionSampler sampler = new FermionSampler(new Channels(process), layout);
    Settings settings = settings(process, energy, Parameters.PAPER);
    List<Real> coordinates =
        DoubleStream.of(0.31, 0.6, 0.3, 0.7, 0.15, 0.45, 0.55, 0.8).mapToObj(Real::of).toList();
    double[][] columns =
        columns(
            settings.with(layout.settings()),
            layout.table(Map.of(), settings),
            1,
            number ->
                sampler
                    .draw(Collider.NOMINAL, new UnitPoint(coordinates))
                    .at(Real.of(positron), Real.of(electron))
                    .point()
                    .components());
    return Arrays.stream(columns).mapToDouble(column -> column[0]).toArray();
  }

  public static Process process(String name) {
    return Process.of(FourFermions.of(FinalState.parse(name)));
  }

  /** Returns the settings of a collision of sharp beams without cuts. */
  public static Settings settings(Process process, double energy, Parameters parameters) {
    return settings(process, energy, parameters, new Analysis(Cuts.NONE, List.of(), List.of()));
  }

  /** Does the same with any analysis. */
  public static Settings settings(
      Process process, double energy, Parameters parameters, Analysis analysis) {
    PhysicalInputs paper = PhysicalInputs.PAPER;
    PhysicalInputs inputs =
        new PhysicalInputs(parameters, paper.alpha0(), paper.alphaS(), paper.electronMass());
    Flavours flavours =
        new Flavours(
            new History(new FourFermions(process.codes()), History.IN_ORDER),
            1,
            List.of(new Flavours.Member(process.codes(), false, 1)));
    Technique technique =
        new Technique(
            WidthScheme.COMPLEX_MASS,
            Virtual.FULL,
            Optional.empty(),
            100,
            0,
            Resummation.ADDITIVE,
            Optional.empty());
    return new Collision(
            flavours,
            new Beams(energy, Polarisation.NONE, BeamProfile.SHARP),
            inputs,
            technique,
            analysis,
            List.of())
        .settings(inputs);
  }

  /** Returns the settings that some code defines. */
  public static Settings defined(Consumer<Map<String, Double>> definition) {
    Map<String, Double> values = new HashMap<>();
    definition.accept(values);
    return new Settings(values);
  }

  /** Returns those of a structure function, given α and ln(s/m²). */
  public static Settings ofStructureFunction(double alpha, double logarithm) {
    double exponent = alpha / Math.PI * (logarithm - 1);
    return defined(
        values -> {
          StructureFunction.define(values, exponent);
          values.put(StructureFunction.SAMPLED, exponent);
        });
  }
}
