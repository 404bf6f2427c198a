package org.ee4f.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Renormalisation;
import org.ee4f.SpinorStrategy;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.regulators.MassRegulators;
import org.ee4f.internal.io.points.FilePoint;
import org.ee4f.internal.io.points.PointReader;
import org.ee4f.internal.io.points.PointRequest;
import org.ee4f.internal.io.points.Unsupported;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.run.card.WidthCheck;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ee4f eval}: reading, evaluating and writing run side by side, in constant memory. */
@Command(
    name = "eval",
    description = "Print the matrix elements of the points in a file, one row for each point.")
final class EvalCommand implements Callable<Integer> {
  private enum Order {
    BORN,
    LOOP
  }

  private enum Spinors {
    ONE,
    TEN
  }

  /** Batches double from this size for as long as one takes less than {@link #BATCH_NANOS}. */
  private static final int FIRST_BATCH = 64;

  /** The events that decide whether the table has the columns of equal helicities. */
  private static final int PREVIEW = 1000;

  private static final long BATCH_NANOS = 250_000_000;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description =
          "lines of E px py pz of e+, e-, f1 to f4 and perhaps a photon, in GeV; or Les"
              + " Houches events; plain or gzipped; - is standard input")
  private String file = "-";

  @Option(
      names = "--order",
      paramLabel = "born|loop",
      description = "default: loop; points with a photon are always tree level")
  private Order order = Order.LOOP;

  @Option(names = "--mu", paramLabel = "GEV", description = "the infrared scale; default: 100")
  private double scale = 100;

  @Option(
      names = "--spinors",
      paramLabel = "one|ten",
      description = "standard matrix elements for each helicity; default: one")
  private Spinors spinors = Spinors.ONE;

  @Option(
      names = "--renormalisation",
      paramLabel = "simplified|exact",
      description = "self-energies at real or at complex masses; default: simplified")
  private Renormalisation renormalisation = Renormalisation.SIMPLIFIED;

  @Option(
      names = "--unsupported",
      paramLabel = "auto|error|nan",
      description =
          "an event of another process ends the run, or gets a row of NaN; default: auto, NaN for four fermions with a b quark or mixing")
  private Unsupported unsupported = Unsupported.AUTO;

  @Mixin private LoopOptions loopOptions;
  @Mixin private CommonOptions options;

  private final Terminal terminal;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Optional<FourFermions> process = options.anyProcess();
    Parameters parameters = options.parameters(terminal::say);
    // A builder checks its options, which should not wait for the first point.
    builder(FourFermions.of(FinalState.LEPTONIC), parameters);
    Virtual virtual = loopOptions.virtual();
    Optional<MassRegulators> regulators = loopOptions.regulators(scale, parameters.alpha());
    PointRequest request = new PointRequest(process, Optional.of(parameters), unsupported);
    PointReader reader = new PointReader(terminal.open(file), request, terminal::say);
    try (ReadAhead input = new ReadAhead(reader)) {
      List<FilePoint> first = input.next(FIRST_BATCH);
      boolean loop =
          order == Order.LOOP && (takesAnyMix() || first.isEmpty() || !first.get(0).hasPhoton());
      if (loop && !first.isEmpty()) {
        WidthCheck.forLoop(parameters, terminal::say);
      }
      EvalColumns columns = new EvalColumns(loop, regulators, isBeyondCc11(process, first));
      try (RowEvaluator evaluator =
          new RowEvaluator(
              columns, virtual, terminal::say, state -> builder(state, parameters).build())) {
        try {
          stream(first, input, evaluator, reader.name());
        } catch (InputException fault) {
          if (!first.isEmpty()) {
            terminal.say(evaluator.summary());
          }
          throw fault;
        }
        long repaired = input.finish();
        terminal.say(
            evaluator.summary() + (repaired > 0 ? "; " + repaired + " put back on shell" : ""));
        boolean lacksRows = unsupported == Unsupported.AUTO && evaluator.hasUnsupported();
        return evaluator.hasFailures() || lacksRows ? ExitStatus.FAILED : ExitStatus.DONE;
      }
    }
  }

  /** A file is asked for some events, but a pipe may be waiting for the row of its first. */
  private boolean isBeyondCc11(Optional<FourFermions> process, List<FilePoint> first) {
    if (process.isPresent() || file.equals("-") || !Files.isRegularFile(Path.of(file))) {
      return process
          .or(() -> first.stream().findFirst().map(FilePoint::finalState))
          .filter(state -> state.cc11().isEmpty())
          .isPresent();
    }
    PointRequest any = new PointRequest(process, Optional.empty(), Unsupported.NAN);
    try (PointReader preview = new PointReader(terminal.open(file), any, notice -> {})) {
      return Stream.generate(preview::next)
          .limit(PREVIEW)
          .takeWhile(Objects::nonNull)
          .anyMatch(point -> point.finalState().cc11().isEmpty());
    } catch (InputException reportedInItsTurn) {
      return false;
    }
  }

  private Evaluator.Builder builder(FourFermions finalState, Parameters parameters) {
    return options
        .builder(finalState, terminal)
        .parameters(parameters)
        .scale(scale)
        .spinors(spinors == Spinors.ONE ? SpinorStrategy.ONE_ELEMENT : SpinorStrategy.TEN_ELEMENTS)
        .renormalisation(renormalisation);
  }

  private void stream(List<FilePoint> first, ReadAhead input, RowEvaluator evaluator, String name)
      throws InterruptedException {
    try (TableWriter table = new TableWriter(terminal, evaluator.columns())) {
      int limit = FIRST_BATCH;
      for (List<FilePoint> batch = first; !batch.isEmpty(); batch = input.next(limit)) {
        int fitting = fitting(batch, first.get(0));
        long start = System.nanoTime();
        double[][] rows = evaluator.rows(batch.subList(0, fitting));
        if (batch.size() == limit && System.nanoTime() - start < BATCH_NANOS) {
          limit = Math.min(2 * limit, ReadAhead.CAPACITY);
        }
        table.write(rows);
        if (fitting < batch.size()) {
          throw new InputException(
              name,
              batch.get(fitting).line(),
              "points with a photon (28 numbers) and without (24) are mixed, but only the latter"
                  + " have loop columns: split the file, or give --order born or --unsupported nan");
        }
      }
      input.finish();
      // Without any point, the header is still due.
      table.write(new double[0][]);
    }
  }

  /** Returns whether the order alone decides the columns, whatever the first point is. */
  private boolean takesAnyMix() {
    return order == Order.BORN || unsupported == Unsupported.NAN;
  }

  /** Returns how many leading points have the columns that the first point of the file set. */
  private int fitting(List<FilePoint> batch, FilePoint first) {
    int count = 0;
    while (count < batch.size()
        && (takesAnyMix() || batch.get(count).hasPhoton() == first.hasPhoton())) {
      count++;
    }
    return count;
  }
}
