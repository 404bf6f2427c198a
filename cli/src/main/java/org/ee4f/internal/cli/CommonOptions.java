package org.ee4f.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.internal.run.card.AmplitudeInputs;
import org.ee4f.internal.run.setup.InputSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that commands share. One that was not given is empty, so that a card can fill it. */
final class CommonOptions {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--process",
      paramLabel = "NAME",
      description =
          "leptonic, semileptonic, hadronic, or four fermions: \"u d~ e- ve~\"; run also takes sums such as ww, and lists")
  private @Nullable String process;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "an input in GeV units: gf, mw, gw, mz, gz, mh, mt, gh, gt, alpha0 or delta_alpha; repeatable")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "what fixes the coupling: gmu (default), alphamz or alpha0")
  private @Nullable Scheme scheme;

  @Option(
      names = "--inputs",
      paramLabel = "NAME",
      description = "the defaults of all inputs: paper (default), or pdg for those of 2024")
  private @Nullable InputSet inputs;

  @Option(
      names = "--param-card",
      paramLabel = "FILE",
      description = "inputs from an SLHA card or the header of an event file; --set wins over it")
  private @Nullable Path paramCard;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), cpu, cuda, cuda-blas, opencl, jvm or reference")
  private @Nullable String backend;

  @Option(names = "--device", paramLabel = "LIST", description = "which GPUs: 0, 0,2 or all")
  private @Nullable String devices;

  @Option(names = "--threads", paramLabel = "N", description = "how many CPU threads")
  private @Nullable Integer threads;

  Optional<FinalState> process() {
    return Optional.ofNullable(process).map(FinalState::parse);
  }

  /** Returns the process for a command that is not confined to CC11. */
  Optional<FourFermions> anyProcess() {
    return Optional.ofNullable(process).map(FourFermions::parse);
  }

  /** Returns the process as it was typed: a run also takes sums and mixed quarks. */
  Optional<String> processName() {
    return Optional.ofNullable(process);
  }

  /** Returns each {@code KEY=VALUE} as it was typed. */
  List<String> settings() {
    return List.copyOf(settings);
  }

  Optional<Path> paramCard() {
    return Optional.ofNullable(paramCard);
  }

  Optional<String> scheme() {
    return Optional.ofNullable(scheme).map(Scheme::key);
  }

  Optional<String> inputs() {
    return Optional.ofNullable(inputs).map(InputSet::key);
  }

  /** Returns the defaults, changed by {@code --param-card} and then by {@code --set}. */
  Parameters parameters(Consumer<String> notices) {
    return new AmplitudeInputs(
            Objects.requireNonNullElse(inputs, InputSet.PAPER),
            Objects.requireNonNullElse(scheme, Scheme.GMU),
            settings,
            paramCard())
        .parameters(notices);
  }

  /** Returns a builder with the back end, devices and threads that were given. */
  Evaluator.Builder builder(FourFermions finalState, Terminal terminal) {
    Evaluator.Builder builder = Evaluator.builder(finalState).messages(terminal::say);
    backend().ifPresent(builder::backend);
    devices().ifPresent(builder::devices);
    threads().ifPresent(builder::threads);
    return builder;
  }

  Optional<String> backend() {
    return Optional.ofNullable(backend);
  }

  Optional<String> devices() {
    return Optional.ofNullable(devices);
  }

  Optional<Integer> threads() {
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new IllegalArgumentException(
          "--threads must be between 1 and " + MAX_THREADS + ", not " + threads);
    }
    return Optional.ofNullable(threads);
  }
}
