package org.ee4f.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.Momenta;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.amplitudes.engine.Rescue;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Task;

/**
 * Compares batches on two back ends. The plain one in double-double is the reference path. In
 * double it decides which points need the rescue, so that a faulty back end cannot hide behind it.
 */
final class Comparison {
  /**
   * The stored columns, in pairs that are also compared as a sum. Those of CC11 lack equal
   * helicities.
   */
  private static final List<Map.Entry<Output, String>> COLUMNS =
      List.of(
          Map.entry(Output.BORN_LEFT, "born_L"), Map.entry(Output.BORN_RIGHT, "born_R"),
          Map.entry(Output.BORN_LEFT_LEFT, "born_LL"),
              Map.entry(Output.BORN_RIGHT_RIGHT, "born_RR"),
          Map.entry(Output.VIRT_LEFT, "virt_L"), Map.entry(Output.VIRT_RIGHT, "virt_R"),
          Map.entry(Output.VIRT_LEFT_LEFT, "virt_LL"),
              Map.entry(Output.VIRT_RIGHT_RIGHT, "virt_RR"),
          Map.entry(Output.POLE1, "pole1"), Map.entry(Output.POLE2, "pole2"));

  private record Side(Loader loader, Engine engine) {}

  private final Side tested;
  private final Side plain;
  private final Optional<LoopFactors> factors;

  /** The loop, with any factors as further outputs. */
  private final Task.Compiled loop;

  Comparison(Loader tested, Loader plain, Inputs inputs, Consumer<String> messages) {
    Process process = Process.of(inputs.state());
    Settings settings =
        Model.settings(inputs.parameters(), WidthScheme.COMPLEX_MASS, inputs.scale());
    Method method = Method.usualFor(inputs.parameters());
    this.tested = new Side(tested, new Engine(tested, process, method, settings, messages));
    this.plain = new Side(plain, new Engine(plain, process, method, settings, messages));
    factors =
        Amplitude.isWPair(process) && method.equals(Method.USUAL)
            ? Optional.of(new LoopFactors(process, messages))
            : Optional.empty();
    loop =
        factors
            .map(x -> new Task.Compiled("factors", x.program()).with(settings))
            .orElseGet(() -> this.plain.engine.task(Amplitude.LOOP));
  }

  /** Returns a verdict for each point. */
  List<Verdict> judge(Momenta batch, Optional<ReferenceSet> stored) {
    double[][] momenta =
        Columns.of(IntStream.range(0, batch.size()).mapToObj(batch::point).toList());
    List<Verdict> verdicts = Stream.generate(Verdict::new).limit(batch.size()).toList();
    double[][] results =
        trees(batch.hasPhoton() ? Amplitude.PHOTON : Amplitude.BORN, momenta, verdicts);
    if (!batch.hasPhoton()) {
      double[][] exact = loop(plain, Precision.DOUBLE_DOUBLE, momenta);
      innerFactors(momenta, exact, verdicts);
      results = amplitudes(momenta, Arrays.copyOf(exact, Output.values().length), verdicts);
    }
    if (stored.isPresent()) {
      double[][] expected = new double[results.length][batch.size()];
      COLUMNS.stream()
          .filter(x -> stored.get().has(x.getValue()))
          .forEach(
              x ->
                  Arrays.setAll(
                      x.getKey().in(expected), point -> stored.get().value(x.getValue(), point)));
      for (int point = 0; point < batch.size(); point++) {
        verdicts.get(point).errors.put(Check.STORED, error(results, expected, point));
      }
    }
    return verdicts;
  }

  private double[][] loop(Side side, Precision precision, double[][] momenta) {
    return side.loader.run(loop, precision, momenta, momenta[0].length);
  }

  private double[][] trees(Amplitude task, double[][] momenta, List<Verdict> verdicts) {
    int points = verdicts.size();
    double[][] found = tested.engine.run(task, Precision.DOUBLE, momenta, points);
    double[][] usual = plain.engine.run(task, Precision.DOUBLE, momenta, points);
    double[][] exact = plain.engine.run(task, Precision.DOUBLE_DOUBLE, momenta, points);
    for (int point = 0; point < points; point++) {
      verdicts.get(point).errors.put(Check.TREES, error(found, exact, point));
      verdicts.get(point).identical = identical(found, usual, point);
    }
    return found;
  }

  /** Each point is compared in the precision that it needs, unless none is enough. */
  private void innerFactors(double[][] momenta, double[][] exact, List<Verdict> verdicts) {
    double[][] found = loop(tested, Precision.DOUBLE, momenta);
    double[][] usual = loop(plain, Precision.DOUBLE, momenta);
    for (int point = 0; point < verdicts.size(); point++) {
      verdicts.get(point).identical &= identical(found, usual, point);
    }
    if (factors.isEmpty()) {
      return;
    }
    int[] hard = Rescue.due(usual);
    Columns.scatter(
        loop(tested, Precision.DOUBLE_DOUBLE, Columns.gather(momenta, hard)), hard, found);
    for (int point = 0; point < verdicts.size(); point++) {
      if (!Rescue.isDue(Output.ACCURACY.in(exact)[point])) {
        Verdict verdict = verdicts.get(point);
        boolean isWide = Arrays.binarySearch(hard, point) >= 0;
        verdict.errors.put(
            Check.INTEGRALS,
            factors.get().effect(LoopFactors.Factor.INTEGRAL, found, exact, point, isWide));
        verdict.errors.put(
            Check.COEFFICIENTS,
            factors.get().effect(LoopFactors.Factor.COEFFICIENT, found, exact, point, isWide));
      }
    }
  }

  /** A finite result goes unjudged only if both sides say that they cannot do the point. */
  private double[][] amplitudes(double[][] momenta, double[][] exact, List<Verdict> verdicts) {
    int[] singular = Rescue.due(exact);
    Columns.scatter(
        plain
            .engine
            .loop(Columns.gather(momenta, singular), singular.length, Virtual.FULL)
            .columns(),
        singular,
        exact);
    Engine.Loops loops = tested.engine.loop(momenta, verdicts.size(), Virtual.FULL);
    double[][] found = loops.columns();
    double limit = Check.AMPLITUDES.limit();
    for (int point = 0; point < verdicts.size(); point++) {
      Verdict verdict = verdicts.get(point);
      double claim = Output.ACCURACY.in(found)[point];
      double error = error(found, exact, point);
      verdict.rescued = loops.rescued()[point];
      verdict.flagged = !(claim <= limit);
      if (!verdict.flagged
          || Output.ACCURACY.in(exact)[point] <= limit
          || !Double.isFinite(error)) {
        verdict.errors.put(Check.AMPLITUDES, error);
      }
      if (!verdict.rescued) {
        verdict.errorOverClaim =
            Math.abs(virt(found, point) - virt(exact, point)) / born(exact, point) / claim;
      }
    }
    return found;
  }

  private static double born(double[][] outputs, int point) {
    return Output.BORN_LEFT.in(outputs)[point] + Output.BORN_RIGHT.in(outputs)[point];
  }

  private static double virt(double[][] outputs, int point) {
    return Output.VIRT_LEFT.in(outputs)[point] + Output.VIRT_RIGHT.in(outputs)[point];
  }

  /** Returns the largest error of a column or of a pair's sum, over the Born term. */
  private static double error(double[][] found, double[][] expected, int point) {
    double[] errors =
        COLUMNS.stream()
            .map(Map.Entry::getKey)
            .filter(x -> x.ordinal() < expected.length)
            .mapToDouble(x -> x.in(found)[point] - x.in(expected)[point])
            .toArray();
    double largest = 0;
    for (int i = 0; i < errors.length; i += 2) {
      largest =
          Math.max(
              largest,
              Math.max(
                  Math.abs(errors[i] + errors[i + 1]),
                  Math.max(Math.abs(errors[i]), Math.abs(errors[i + 1]))));
    }
    return largest / born(expected, point);
  }

  private static boolean identical(double[][] found, double[][] usual, int point) {
    return IntStream.range(0, usual.length)
        .allMatch(column -> Twin.error(found[column][point], usual[column][point]) == 0);
  }
}
