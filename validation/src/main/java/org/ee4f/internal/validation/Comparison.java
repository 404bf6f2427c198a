package org.ee4f.internal.validation;

import static org.ee4f.internal.amplitudes.LoopOutput.ACCURACY;
import static org.ee4f.internal.amplitudes.LoopOutput.BORN_LEFT;
import static org.ee4f.internal.amplitudes.LoopOutput.BORN_RIGHT;
import static org.ee4f.internal.amplitudes.LoopOutput.POLE1;
import static org.ee4f.internal.amplitudes.LoopOutput.POLE2;
import static org.ee4f.internal.amplitudes.LoopOutput.VIRT_LEFT;
import static org.ee4f.internal.amplitudes.LoopOutput.VIRT_RIGHT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.Momenta;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.engine.Amplitude;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.trace.Precision;

/**
 * Compares batches on two back ends. The plain one in double-double is the reference path. In
 * double it decides which points need the rescue, so that a faulty back end cannot hide behind it.
 */
record Comparison(Runner tested, Runner plain, Stages stages) {
  /** The stored columns, in pairs that are also compared as a sum. */
  private static final List<String> STORED_COLUMNS =
      List.of("born_L", "born_R", "virt_L", "virt_R", "pole1", "pole2");

  private static final List<LoopOutput> RESULTS =
      List.of(BORN_LEFT, BORN_RIGHT, VIRT_LEFT, VIRT_RIGHT, POLE1, POLE2);

  /** Returns a verdict for each point. */
  List<Verdict> judge(Momenta batch, Optional<ReferenceSet> stored) {
    double[][] momenta = Columns.of(batch);
    List<Verdict> verdicts = Stream.generate(Verdict::new).limit(batch.size()).toList();
    double[][] results =
        trees(batch.hasPhoton() ? Amplitude.PHOTON : Amplitude.BORN, momenta, verdicts);
    if (!batch.hasPhoton()) {
      double[][] exact = plain.stages(Precision.DOUBLE_DOUBLE, momenta);
      innerStages(momenta, exact, verdicts);
      results = amplitudes(momenta, exact, verdicts);
    }
    if (stored.isPresent()) {
      double[][] expected =
          STORED_COLUMNS.subList(0, results.length).stream()
              .map(
                  name ->
                      IntStream.range(0, batch.size())
                          .mapToDouble(point -> stored.get().value(name, point))
                          .toArray())
              .toArray(double[][]::new);
      for (int point = 0; point < batch.size(); point++) {
        verdicts.get(point).errors.put(Check.STORED, error(results, expected, point));
      }
    }
    return verdicts;
  }

  private double[][] trees(Amplitude task, double[][] momenta, List<Verdict> verdicts) {
    int points = verdicts.size();
    double[][] found = tested.engine().run(task, Precision.DOUBLE, momenta, points);
    double[][] usual = plain.engine().run(task, Precision.DOUBLE, momenta, points);
    double[][] exact = plain.engine().run(task, Precision.DOUBLE_DOUBLE, momenta, points);
    for (int point = 0; point < points; point++) {
      verdicts.get(point).errors.put(Check.TREES, error(found, exact, point));
      verdicts.get(point).identical = identical(found, usual, point);
    }
    return found;
  }

  /** Each point is compared in the precision that it needs, unless none is enough. */
  private void innerStages(double[][] momenta, double[][] exact, List<Verdict> verdicts) {
    double[][] found = tested.stages(Precision.DOUBLE, momenta);
    double[][] usual = plain.stages(Precision.DOUBLE, momenta);
    for (int point = 0; point < verdicts.size(); point++) {
      verdicts.get(point).identical &= identical(found, usual, point);
    }
    int[] hard = doubtful(usual);
    Columns.scatter(
        tested.stages(Precision.DOUBLE_DOUBLE, Columns.gather(momenta, hard)), hard, found);
    for (int point = 0; point < verdicts.size(); point++) {
      if (ACCURACY.in(exact)[point] <= Engine.RESCUE_ABOVE) {
        Verdict verdict = verdicts.get(point);
        boolean isWide = Arrays.binarySearch(hard, point) >= 0;
        verdict.errors.put(
            Check.INTEGRALS, stages.effect(Stages.Factor.INTEGRAL, found, exact, point, isWide));
        verdict.errors.put(
            Check.COEFFICIENTS,
            stages.effect(Stages.Factor.COEFFICIENT, found, exact, point, isWide));
      }
    }
  }

  /** A finite result goes unjudged only if both sides say that they cannot do the point. */
  private double[][] amplitudes(double[][] momenta, double[][] exact, List<Verdict> verdicts) {
    int[] singular = doubtful(exact);
    if (singular.length > 0) {
      double[][] redone =
          plain.engine().loop(Columns.gather(momenta, singular), singular.length).columns;
      Columns.scatter(redone, singular, exact);
    }
    Engine.Loops loops = tested.engine().loop(momenta, verdicts.size());
    double[][] found = results(loops.columns);
    double[][] expected = results(exact);
    double limit = Check.AMPLITUDES.limit();
    for (int point = 0; point < verdicts.size(); point++) {
      Verdict verdict = verdicts.get(point);
      double claim = ACCURACY.in(loops.columns)[point];
      double error = error(found, expected, point);
      verdict.rescued = loops.rescued[point];
      verdict.flagged = !(claim <= limit);
      if (!verdict.flagged || ACCURACY.in(exact)[point] <= limit || !Double.isFinite(error)) {
        verdict.errors.put(Check.AMPLITUDES, error);
      }
      if (!verdict.rescued) {
        double wrong =
            found[2][point] + found[3][point] - (expected[2][point] + expected[3][point]);
        verdict.errorOverClaim =
            Math.abs(wrong) / (expected[0][point] + expected[1][point]) / claim;
      }
    }
    return found;
  }

  private static double[][] results(double[][] outputs) {
    return RESULTS.stream().map(output -> output.in(outputs)).toArray(double[][]::new);
  }

  private static int[] doubtful(double[][] outputs) {
    double[] accuracy = ACCURACY.in(outputs);
    return IntStream.range(0, accuracy.length)
        .filter(point -> !(accuracy[point] <= Engine.RESCUE_ABOVE))
        .toArray();
  }

  /** Returns the largest error of a column or of a pair's sum. The first pair is the Born term. */
  private static double error(double[][] found, double[][] expected, int point) {
    double largest = 0;
    for (int column = 0; column < expected.length; column += 2) {
      double first = found[column][point] - expected[column][point];
      double second = found[column + 1][point] - expected[column + 1][point];
      double pair = Math.max(Math.abs(first + second), Math.max(Math.abs(first), Math.abs(second)));
      largest = Math.max(largest, pair);
    }
    return largest / (expected[0][point] + expected[1][point]);
  }

  /** Adding zero drops the sign of a zero, which compilers change when they fold a negation. */
  private static boolean identical(double[][] found, double[][] usual, int point) {
    return IntStream.range(0, usual.length)
        .allMatch(
            column -> Double.compare(found[column][point] + 0.0, usual[column][point] + 0.0) == 0);
  }
}
