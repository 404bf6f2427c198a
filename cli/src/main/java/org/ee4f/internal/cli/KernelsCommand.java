package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.FinalState;
import org.ee4f.internal.amplitudes.engine.Amplitude;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.RunStages;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.runtime.cuda.Cuda;
import org.ee4f.internal.runtime.opencl.OpenCl;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Stage;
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
        case CUDA -> Cuda.source(schedule, precision);
        case OPENCL -> OpenCl.source(schedule, precision);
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
      description = "leptonic, semileptonic, hadronic (default), or a CC11 final state")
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
    FinalState state = FinalState.parse(process);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException("--out names a file, not a folder: " + folder);
    }
    Files.createDirectories(folder);
    List<String> rows = new ArrayList<>();
    rows.add(row("file", "kernels", "calls", "flops", "bytes"));
    for (Amplitude task : Amplitude.USUAL) {
      Schedule schedule = task.program(state, terminal::say).main();
      rows.add(write(task.name().toLowerCase(Locale.ROOT), schedule, Precision.DOUBLE));
      if (task == Amplitude.LOOP) {
        rows.add(write("rescue", schedule, Precision.DOUBLE_DOUBLE));
      }
    }
    if (runs) {
      RunCard card = RunCard.EMPTY.with("process", process, "--process");
      List<EnergySetup> setups =
          Stream.of("full", "isr", "matched")
              .map(
                  order ->
                      RunSettings.of(
                              card.with("order", order, "order"), UserAnalysis.NONE, terminal::say)
                          .setups()
                          .get(0))
              .toList();
      for (Stage.Compiled stage : RunStages.of(setups, terminal::say)) {
        rows.add(
            write(
                "run-" + stage.name().replace(' ', '-'), stage.program().main(), Precision.DOUBLE));
      }
    }
    terminal.print(String.join("", rows));
    return ExitStatus.DONE;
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
