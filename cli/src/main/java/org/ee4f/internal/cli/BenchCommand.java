package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.bench.BenchKernel;
import org.ee4f.internal.bench.BenchReport;
import org.ee4f.internal.bench.BlockShapes;
import org.ee4f.internal.bench.Hardware;
import org.ee4f.internal.bench.HostCost;
import org.ee4f.internal.bench.Measurement;
import org.ee4f.internal.bench.RunMeasurement;
import org.ee4f.internal.bench.RunReport;
import org.ee4f.internal.bench.RunThroughput;
import org.ee4f.internal.bench.Sweep;
import org.ee4f.internal.bench.ThroughputPlot;
import org.ee4f.internal.bench.TrafficReport;
import org.ee4f.internal.bench.Workload;
import org.ee4f.internal.bench.jmh.MicroBenchmarks;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.opencl.OpenCl;
import org.ee4f.internal.trace.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ee4f bench}. */
@Command(
    name = "bench",
    description = "Measure points per second for each kernel, back end and batch size.")
final class BenchCommand implements Callable<Integer> {
  /** The points of {@code --host} for each of {@code --seconds}. */
  private static final double HOST_POINTS = 1e7;

  @Option(names = "--json", description = "print JSON instead of a table")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "also write bench.json and throughput.png there")
  private @Nullable Path out;

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      split = ",",
      description = "born, photon or loop; default: all")
  private List<BenchKernel> kernels = new ArrayList<>();

  @Option(
      names = "--batch",
      paramLabel = "N",
      split = ",",
      description = "batch sizes; default: those of 1,16,256,4096,65536 that are quick enough")
  private List<Integer> batches = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "the least time for one measurement; default: ${DEFAULT-VALUE}")
  private double seconds = 0.4;

  @Option(
      names = "--sqrts",
      paramLabel = "GEV",
      description = "the energy of the generated points; default: ${DEFAULT-VALUE}")
  private double energy = 200;

  @Option(names = "--seed", paramLabel = "N", description = "of the generated points; default: 1")
  private long seed = 1;

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "time these points, in any form that eval reads")
  private @Nullable Path points;

  @Option(
      names = "--jmh",
      paramLabel = "PATTERN",
      arity = "0..1",
      fallbackValue = ".",
      description = "instead, run the JMH benchmarks of single kernels, or those that match")
  private @Nullable String jmh;

  @Option(
      names = "--host",
      description = "instead, split the time of each part of a run between host and kernels")
  private boolean host;

  @Option(
      names = "--runs",
      description = "instead, time whole runs: the points of each part, and events")
  private boolean runs;

  @Option(
      names = "--matched",
      description = "with --runs, time the order matched in place of the others")
  private boolean matched;

  @Option(
      names = "--traffic",
      description =
          "instead, print a model of the loop's memory traffic on GPUs, for each block shape")
  private boolean traffic;

  @Mixin private CommonOptions options;

  private final Terminal terminal;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (matched && !runs) {
      throw new IllegalArgumentException("--matched needs --runs");
    }
    if (jmh != null) {
      if (out != null || points != null) {
        throw new IllegalArgumentException("--jmh takes neither --out nor --points");
      }
      String backend = options.backend().orElse("auto");
      FinalState process = options.process().orElse(FinalState.HADRONIC);
      terminal.print(MicroBenchmarks.run(jmh, backend, process, json, terminal.err()));
      return ExitStatus.DONE;
    }
    Parameters parameters = options.parameters(terminal::say);
    if (traffic) {
      printTraffic(parameters);
      return ExitStatus.DONE;
    }
    if (host) {
      timeHost(parameters);
      return ExitStatus.DONE;
    }
    if (runs) {
      timeRuns(parameters);
      return ExitStatus.DONE;
    }
    Workload workload = workload(parameters);
    Sweep sweep = new Sweep(workload, kernels, batches, seconds, terminal::say);
    int threads = threads();
    if (out != null) {
      Files.createDirectories(out);
    }
    List<Measurement> measurements =
        onEachBackend(
            backend -> {
              if (sweep.hasLoop()) {
                BackendOptions chosen =
                    new BackendOptions(1, options.devices().orElse("all"), terminal::say);
                BlockShapes.tryAll(backend, chosen, workload, parameters, seconds);
              }
              Evaluator.Builder builder = options.builder(workload.finalState(), terminal);
              try (Evaluator evaluator =
                  builder.parameters(parameters).backend(backend).threads(threads).build()) {
                return sweep.measure(evaluator);
              }
            });
    publish(BenchReport.of(Hardware.detect(), workload, threads, measurements));
    return ExitStatus.DONE;
  }

  private <T> List<T> onEachBackend(Function<String, List<T>> measure) {
    List<T> measurements = new ArrayList<>();
    for (String backend : backends()) {
      try {
        if (options.backend().isEmpty() && backend.equals("opencl")) {
          requireOpenClGpu();
        }
        measurements.addAll(measure.apply(backend));
      } catch (IllegalStateException unusable) {
        if (options.backend().isPresent()) {
          throw unusable;
        }
        terminal.say("leaving out " + backend + ": " + unusable.getMessage());
      }
    }
    if (measurements.isEmpty()) {
      throw new IllegalStateException("no back end could be measured");
    }
    return measurements;
  }

  private void printTraffic(Parameters parameters) {
    if (json || host || runs || out != null || points != null) {
      throw new IllegalArgumentException(
          "--traffic takes none of --json, --host, --runs, --out and --points");
    }
    FourFermions state = options.anyProcess().orElse(FourFermions.of(FinalState.HADRONIC));
    Program loop =
        Amplitude.LOOP.program(Process.of(state), Method.usualFor(parameters), terminal::say);
    terminal.print(TrafficReport.table(loop.main()));
  }

  private void timeHost(Parameters parameters) {
    if (json || out != null || points != null) {
      throw new IllegalArgumentException("--host takes none of --json, --out and --points");
    }
    terminal.print(
        HostCost.table(runSettings(parameters, options.backend().orElse("auto")), terminal::say));
  }

  private void timeRuns(Parameters parameters) throws IOException {
    if (out != null || points != null || !kernels.isEmpty() || !batches.isEmpty()) {
      throw new IllegalArgumentException(
          "--runs takes none of --out, --points, --kernel and --batch");
    }
    RunSettings any = runSettings(parameters, "auto");
    List<RunMeasurement> rows =
        onEachBackend(
            name -> RunThroughput.measure(runSettings(parameters, name), seconds, terminal::say));
    RunReport report = RunReport.of(any, rows);
    terminal.print(json ? report.json() : report.table());
  }

  private RunSettings runSettings(Parameters parameters, String backend) {
    RunCard card =
        RunCard.EMPTY
            .with("process", options.processName().orElse("hadronic"), "--process")
            .with("order", matched ? "matched" : "full", "--matched")
            .with("sqrts", String.valueOf(energy), "--sqrts")
            .with("seed", String.valueOf(seed), "--seed")
            .with("points", String.valueOf(Math.round(seconds * HOST_POINTS)), "--seconds")
            .with("backend", backend, "--backend")
            .with("device", options.devices().orElse("all"), "--device")
            .with("threads", String.valueOf(threads()), "--threads");
    for (Input input : Input.values()) {
      card = card.with("set." + input.key(), String.valueOf(parameters.get(input)), "--set");
    }
    if (parameters.scheme() != Scheme.GMU) {
      throw new IllegalArgumentException("--host and --runs take no --scheme, which costs nothing");
    }
    return RunSettings.of(card, UserAnalysis.NONE, terminal::say);
  }

  private int threads() {
    return options.threads().orElse(Runtime.getRuntime().availableProcessors());
  }

  private Workload workload(Parameters parameters) {
    Optional<FourFermions> process = options.anyProcess();
    return points == null
        ? Workload.generated(
            process.orElse(FourFermions.of(FinalState.HADRONIC)), parameters, energy, seed)
        : Workload.read(points, process, terminal::say);
  }

  /** A run on the reference back end would take many minutes to adapt. */
  private List<String> backends() {
    List<String> unasked = runs ? List.of("auto", "reference") : List.of("auto");
    return options
        .backend()
        .map(List::of)
        .orElse(Backends.NAMES.stream().filter(name -> !unasked.contains(name)).toList());
  }

  /** OpenCL on a CPU compiles for minutes, so it is measured only when it is asked for. */
  private void requireOpenClGpu() {
    OpenCl.openGpus(DeviceChoice.parse(options.devices().orElse("all")), message -> {})
        .orElseThrow(() -> new IllegalStateException("it has no GPU; give --backend opencl"))
        .close();
  }

  /** The figures are printed even if a file cannot be written, and the other way round. */
  private void publish(BenchReport report) throws IOException {
    try {
      if (out != null) {
        Files.writeString(out.resolve("bench.json"), report.json());
        ThroughputPlot.write(report, out.resolve("throughput.png"));
      }
    } catch (IOException | IllegalStateException unwritten) {
      terminal.print(json ? report.json() : report.table());
      throw unwritten;
    }
    terminal.print(json ? report.json() : report.table());
  }
}
