package org.ee4f.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.validation.Inputs;
import org.ee4f.internal.validation.ReportFiles;
import org.ee4f.internal.validation.Request;
import org.ee4f.internal.validation.Validation;
import org.ee4f.internal.validation.ValidationReport;
import org.ee4f.internal.validation.methods.Finding;
import org.ee4f.internal.validation.methods.SecondMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ee4f validate}. */
@Command(
    name = "validate",
    description =
        "Hold a back end's amplitudes and stages against the reference path and stored values.")
final class ValidateCommand implements Callable<Integer> {
  private static final long HEAP_FOR_A_THREAD = 300L << 20;

  private final Terminal terminal;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "CARD.toml",
      description = "check the stages and the final states of this run instead")
  private @Nullable Path cardFile;

  @Mixin private CommonOptions options;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      split = ",",
      defaultValue = "born,isr,full,matched",
      description = "the runs whose stages are checked (default born,isr,full,matched), or none")
  private List<String> orders = List.of();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "fresh points for each process and energy (default 100)")
  private long points = 100;

  @Option(
      names = "--sqrts",
      paramLabel = "GEV",
      split = ",",
      defaultValue = "161,200,500,2000",
      description = "their energies (default 161,200,500,2000)")
  private List<Double> energies = List.of();

  @Option(names = "--seed", paramLabel = "N", description = "their seed (default 1)")
  private long seed = 1;

  @Option(
      names = "--against",
      paramLabel = "NAME",
      description = "where double-double runs: reference (default), or cpu for many points")
  private String against = "reference";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "for the report and the failing points (default ee4f-validation)")
  private Path folder = Path.of("ee4f-validation");

  @Option(
      names = "--methods",
      paramLabel = "NAME",
      split = ",",
      arity = "0..1",
      fallbackValue = "identities,spinors,gauge,renormalisation,gram,expansions",
      description =
          "check the paper's second methods instead: identities, spinors, gauge, renormalisation,"
              + " gram, expansions (default all)")
  private List<SecondMethod> methods = List.of();

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!methods.isEmpty()) {
      return checkMethods();
    }
    if (!List.of("reference", "cpu").contains(against)) {
      throw new IllegalArgumentException("--against takes reference or cpu, not '" + against + "'");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException("--out names a file, not a folder: " + folder);
    }
    Optional<RunCard> card =
        Optional.ofNullable(cardFile)
            .map(RunCard::read)
            .map(
                x ->
                    options
                        .processName()
                        .map(name -> x.with("process", name, "--process"))
                        .orElse(x));
    Map<String, RunSettings> runs = new LinkedHashMap<>();
    List<FourFermions> processes;
    if (card.isPresent()) {
      RunSettings own = RunSettings.of(card.get(), UserAnalysis.NONE, terminal::say);
      runs.put("run-of-the-card", own);
      processes =
          own.setups().get(0).process().components().stream()
              .map(x -> x.history().state())
              .distinct()
              .toList();
    } else {
      processes =
          options
              .anyProcess()
              .map(List::of)
              .orElse(Inputs.PROCESSES.stream().map(FourFermions::parse).toList());
      processes.forEach(
          state ->
              addRuns(new Inputs(state, Parameters.PAPER, Inputs.USUAL_SCALE).process(), runs));
    }
    Request request =
        new Request(processes, options.parameters(terminal::say), energies, points, seed, runs);
    // The reference back end is jvm held to double-double; the comparison needs its double as well.
    String plain = against.equals("cpu") ? "cpu" : "jvm";
    ValidationReport report =
        Validation.run(
            () -> open(options.backend().orElse("auto")),
            () -> open(plain),
            request,
            folder,
            terminal::say);
    terminal.say(report.summary() + " See " + folder.resolve(ReportFiles.PAGE));
    try {
      report.table().forEach(row -> terminal.print(String.join("\t", row) + "\n"));
    } catch (Terminal.OutputClosedException readerLeft) {
      return status(report);
    }
    return status(report);
  }

  private void addRuns(String process, Map<String, RunSettings> runs) {
    for (String order : orders.equals(List.of("none")) ? List.<String>of() : orders) {
      RunCard card =
          RunCard.EMPTY
              .with("process", process, "--process")
              .with("order", order, "--order")
              .with("events", "1", "events");
      runs.put(
          process.replaceAll("[^a-z]+", "-").replaceAll("-$", "") + "-run-" + order,
          RunSettings.of(card, UserAnalysis.NONE, terminal::say));
    }
  }

  private int checkMethods() {
    FinalState state = options.process().orElse(FinalState.HADRONIC);
    String process =
        Inputs.PROCESSES.stream()
            .filter(name -> FinalState.parse(name).equals(state))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--methods uses stored points, which only "
                            + String.join(", ", Inputs.PROCESSES)
                            + " have"));
    boolean passed = true;
    terminal.print("method\tverdict\tdeviation\tlimit\twhat\n");
    for (SecondMethod method : methods) {
      for (Finding finding :
          method.check(process, () -> open(options.backend().orElse("auto")), terminal::say)) {
        passed &= finding.passed();
        terminal.print(
            String.format(
                Locale.ROOT,
                "%s\t%s\t%.1e\t%.1e\t%s%n",
                method.name().toLowerCase(Locale.ROOT),
                finding.passed() ? "pass" : "FAIL",
                finding.deviation(),
                finding.limit(),
                finding.what()));
      }
    }
    return passed ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** Each thread of a back end in plain Java has its workspaces on the heap. */
  private Backend open(String name) {
    Runtime runtime = Runtime.getRuntime();
    long threads = runtime.availableProcessors();
    if (name.equals("jvm") || name.equals("reference")) {
      threads = Math.max(1, Math.min(threads, runtime.maxMemory() / HEAP_FOR_A_THREAD));
    }
    String devices = options.devices().orElse("all");
    return Backends.open(
        name, new BackendOptions(options.threads().orElse((int) threads), devices, terminal::say));
  }

  private static int status(ValidationReport report) {
    return report.passed() ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
