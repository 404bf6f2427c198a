package org.ee4f.internal.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ee4f.FinalState;
import org.ee4f.Parameters;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.Training;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** Runs traced expressions as flows in Java. */
public final class Evaluation {
  private Evaluation() {}

  /** Returns the values of expressions that need no table. */
  public static double[] of(List<Real> values) {
    return Arrays.stream(columns(new double[1], 1, number -> values))
        .mapToDouble(column -> column[0])
        .toArray();
  }

  public static double of(Real value) {
    return of(List.of(value))[0];
  }

  /** Returns some functions of the numbers of the first points, indexed [function][point]. */
  public static double[][] columns(
      double[] table, int points, Function<Real, List<Real>> functions) {
    FlowBuilder builder = new FlowBuilder();
    builder.handOut(Mask.NOWHERE.not(), functions.apply(builder.number()));
    return using(builder.build("test"), table, points, run -> run.handOut(0, points));
  }

  public static <R> R using(Flow flow, double[] table, int points, Function<FlowRun, R> work) {
    try (StageLoader stages = new StageLoader(JvmBackend.PORTABLE);
        FlowRun run =
            FlowRun.open(
                flow, stages, table.length, points, OptionalInt.of(points + Chores.TILE))) {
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
    return new TableLayout(PointSequence.KEYS);
  }

  /** Returns a table in which every grid is uneven, so that a wrong position in one would show. */
  public static double[] distorted(TableLayout layout, int points) {
    Random random = new Random(3);
    double[] hits = new double[layout.nodes()];
    Arrays.fill(hits, 1e6);
    double[] sums = random.doubles(hits.length, 1, 3).toArray();
    double[] table = layout.table(layout.refined(Map.of(), new Training(sums, hits, 2, 1)));
    System.arraycopy(
        new SobolPoints().keys(random::nextLong, points), 0, table, 0, PointSequence.KEYS);
    return table;
  }

  /**
   * Asserts the mean of a function over the unit cube, within four errors that are small enough.
   */
  public static void assertMean(
      double expected, double mostError, TableLayout layout, Function<UnitPoint, Real> function) {
    int points = 4096;
    FlowBuilder builder = new FlowBuilder();
    builder.sum(function.apply(point(builder.number())));
    SummaryStatistics chunks = new SummaryStatistics();
    Random random = new Random(1);
    using(
        builder.build("mean"),
        distorted(layout, points),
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
    return new PhasePoint(
        PhasePoint.vectors(Arrays.stream(components).mapToObj(Real::of).toList()));
  }

  /** Returns a typical point for beams that have kept some shares of their energies. */
  public static double[] typical(Process process, double energy, double positron, double electron) {
    TableLayout layout = layout();
    FermionSampler sampler =
        new FermionSampler(new Channels(process), new Collider(energy, Parameters.PAPER), layout);
    List<Real> coordinates =
        DoubleStream.of(0.31, 0.6, 0.3, 0.7, 0.15, 0.45, 0.55, 0.8).mapToObj(Real::of).toList();
    double[][] columns =
        columns(
            layout.table(Map.of()),
            1,
            number ->
                sampler
                    .draw(new UnitPoint(coordinates))
                    .at(Real.of(positron), Real.of(electron))
                    .point()
                    .components());
    return Arrays.stream(columns).mapToDouble(column -> column[0]).toArray();
  }

  public static Process process(String process) {
    return Process.of(FinalState.parse(process).particleCodes());
  }
}
