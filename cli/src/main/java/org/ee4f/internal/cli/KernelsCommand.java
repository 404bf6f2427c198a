package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.compiler.Calculations;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.analysis.AnalysisTasks;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.runtime.cuda.Cuda;
import org.ee4f.internal.runtime.opencl.OpenCl;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Task;
import org.ee4f.internal.trace.source.Cost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ee4f kernels}. */
@Command(
    name = "kernels",
    description = "Write the generated source, and print each file's work for one point.")
final class KernelsCommand implements Callable<Integer> {
  /** The languages that kernels are printed in. */
  enum Target {
    CUDA(".cu"),
    OPENCL(".cl"),
    C(".c");

    private final String extension;

    Target(String extension) {
      this.extension = extension;
    }

    private String source(Schedule schedule, Precision precision) {
      return switch (this) {
        case CUDA -> Cuda.SOURCE.of(schedule, precision);
        case OPENCL -> OpenCl.SOURCE.of(schedule, precision);
        case C -> CpuBackend.source(schedule, precision);
      };
    }
  }

  private final Terminal terminal;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "NAME",
      description = "cuda, opencl or c")
  private Target target = Target.C;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "where the files go")
  private Path folder = Path.of("");

  @Option(
      names = "--process",
      paramLabel = "NAME",
      description = "leptonic, semileptonic, hadronic (default), or any four fermions")
  private String process = "hadronic";

  @Option(
      names = "--runs",
      description = "also the stages of a run at the order full, and of events")
  private boolean runs;

  KernelsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Process state = Process.of(FourFermions.parse(process));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException("--out names a file, not a folder: " + folder);
    }
    Files.createDirectories(folder);
    List<String> rows = new ArrayList<>();
    rows.add(row("file", "kernels", "calls", "flops", "bytes"));
    for (Amplitude task : Amplitude.USUAL) {
      Schedule schedule = task.program(state, Method.USUAL, terminal::say).main();
      rows.add(write(task.name().toLowerCase(Locale.ROOT), schedule, Precision.DOUBLE));
      if (task == Amplitude.LOOP) {
        rows.add(write("rescue", schedule, Precision.DOUBLE_DOUBLE));
      }
    }
    if (runs) {
      for (Map.Entry<String, Schedule> stage : stages().entrySet()) {
        rows.add(
            write("run-" + stage.getKey().replace(' ', '-'), stage.getValue(), Precision.DOUBLE));
      }
    }
    terminal.print(String.join("", rows));
    return ExitStatus.DONE;
  }

  /** Returns those of the packs of some orders, each once, and of the parts of the Born term. */
  private Map<String, Schedule> stages() {
    Map<String, Schedule> stages = new LinkedHashMap<>();
    Set<String> known = new HashSet<>();
    Consumer<Task.Compiled> add =
        task -> {
          if (known.add(task.program().main().id())) {
            stages.putIfAbsent(task.name(), task.program().main());
          }
        };
    for (String order : List.of("full", "isr", "matched")) {
      RunCard card =
          RunCard.EMPTY.with("process", process, "--process").with("order", order, "order");
      EnergySetup setup = RunSettings.of(card, UserAnalysis.NONE, terminal::say).setups().get(0);
      for (Calculation calculation : new Calculations(setup, 0).all(List.of(FlowKind.EVENTS))) {
        calculation.pack().announced(terminal::say).flows().values().stream()
            .flatMap(Flow::compiled)
            .forEach(add);
      }
      add.accept((Task.Compiled) new AnalysisTasks(setup.analysis(), terminal::say).bins());
      add.accept(
          new Task.Compiled(
              Amplitude.BORN_PARTS.label(),
              Amplitude.BORN_PARTS.program(
                  Process.of(setup.state()), Method.USUAL, terminal::say)));
    }
    return stages;
  }

  private String write(String name, Schedule schedule, Precision precision) throws IOException {
    String file = name + target.extension;
    Files.writeString(folder.resolve(file), target.source(schedule, precision));
    Cost cost = Cost.of(schedule, precision);
    return row(file, schedule.kernels().size(), cost.calls(), cost.flops(), cost.bytes());
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
  }
}
