package org.ee4f.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ee4f.Evaluator;
import org.ee4f.FourFermions;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.TreeResults;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.engine.SingularPoints;
import org.ee4f.internal.io.points.FilePoint;
import org.ee4f.internal.model.Process;

/** Turns batches of points of any mix of final states into rows, and counts the hard points. */
final class RowEvaluator implements AutoCloseable {

  private record Kind(FourFermions finalState, boolean photon) {}

  /** A count of points, with the line of the first. */
  private static final class Tally {
    private long count;
    private long firstLine = Long.MAX_VALUE;

    void add(FilePoint point) {
      count++;
      firstLine = Math.min(firstLine, point.line());
    }

    String describe(String what) {
      return count + " " + what + (count > 0 ? " (the first on line " + firstLine + ")" : "");
    }
  }

  private final EvalColumns columns;
  private final Virtual virtual;
  private final Consumer<String> notices;
  private final Function<FourFermions, Evaluator> factory;
  private final Map<FourFermions, Evaluator> evaluators = new HashMap<>();
  private final Tally failed = new Tally();
  private final Tally unsupported = new Tally();
  private final Tally withoutLoop = new Tally();
  private long count;
  private long rescued;

  RowEvaluator(
      EvalColumns columns,
      Virtual virtual,
      Consumer<String> notices,
      Function<FourFermions, Evaluator> factory) {
    this.columns = columns;
    this.virtual = virtual;
    this.notices = notices;
    this.factory = factory;
  }

  List<String> columns() {
    return columns.names();
  }

  /** Returns one row for each point, in order. */
  double[][] rows(List<FilePoint> points) {
    Map<Kind, List<Integer>> groups = new HashMap<>();
    double[][] rows = new double[points.size()][];
    for (int i = 0; i < points.size(); i++) {
      FilePoint point = points.get(i);
      if (point.isSupported()) {
        Kind kind = new Kind(point.finalState(), point.hasPhoton());
        groups.computeIfAbsent(kind, p -> new ArrayList<>()).add(i);
      } else {
        rows[i] = columns.rowOfNaN();
        unsupported.add(point);
      }
    }
    groups.forEach((kind, members) -> evaluate(kind, points, members, rows));
    count += points.size();
    return rows;
  }

  private void evaluate(Kind kind, List<FilePoint> points, List<Integer> members, double[][] rows) {
    int size = members.size();
    Momenta momenta = kind.photon() ? Momenta.withPhoton(size) : Momenta.fourFermions(size);
    members.forEach(member -> momenta.add(points.get(member).momenta()));
    Evaluator evaluator = evaluators.computeIfAbsent(kind.finalState(), this::open);
    FourFermions state = kind.finalState();
    boolean hasLoop = columns.loop() && !kind.photon();
    TreeResults results = hasLoop ? evaluator.loop(momenta, virtual) : evaluator.tree(momenta);
    SingularPoints ofTree = SingularPoints.ofTree(Process.of(state), kind.photon());
    SingularPoints ofRow = hasLoop ? SingularPoints.ofLoop(Process.of(state)) : ofTree;
    for (int i = 0; i < size; i++) {
      FilePoint point = points.get(members.get(i));
      boolean isSingular = isWithinRounding(ofRow, point);
      double[] row;
      if (isSingular) {
        row = isWithinRounding(ofTree, point) ? columns.rowOfNaN() : columns.treeRow(results, i);
      } else {
        row =
            results instanceof LoopResults loops
                ? columns.loopRow(state, loops, i)
                : columns.treeRow(results, i);
      }
      rows[members.get(i)] = row;
      if (isSingular || results.isFailed(i)) {
        failed.add(point);
      } else if (columns.loop() && !hasLoop) {
        withoutLoop.add(point);
      }
    }
    rescued += results instanceof LoopResults loops ? loops.rescuedCount() : 0;
  }

  /** The evaluator finds what is singular in double precision, but a file may have fewer digits. */
  private static boolean isWithinRounding(SingularPoints singular, FilePoint point) {
    return point.blur() > SingularPoints.PARALLEL_BELOW
        && singular.contains(point.momenta(), point.blur());
  }

  private Evaluator open(FourFermions state) {
    if (state.cc11().isEmpty() && !columns.equalHelicities()) {
      notices.accept(
          "the table began with CC11, so it has no columns for the equal helicities of "
              + state
              + "; they are contained in _L and _R");
    }
    return factory.apply(state);
  }

  boolean hasFailures() {
    return failed.count > 0;
  }

  boolean hasUnsupported() {
    return unsupported.count > 0;
  }

  /** Returns a text such as "51 points on cpu: 2 rescued in double-double, 0 failed". */
  String summary() {
    return String.format(
        Locale.ROOT,
        "%d point%s%s: %s%s%s%s",
        count,
        count == 1 ? "" : "s",
        evaluators.values().stream().findAny().map(e -> " on " + e.backend()).orElse(""),
        columns.loop() ? rescued + " rescued in double-double, " : "",
        failed.describe("failed"),
        unsupported.count > 0 ? ", " + unsupported.describe("unsupported") : "",
        withoutLoop.count > 0 ? ", " + withoutLoop.describe("with a photon and so no loop") : "");
  }

  @Override
  public void close() {
    evaluators.values().forEach(Evaluator::close);
  }
}
