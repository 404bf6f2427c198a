package org.ee4f.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.UserFolders;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of the {@code ee4f} command. */
@Command(
    name = "ee4f",
    description = "Complete O(alpha) electroweak corrections to e+e- -> 4 fermions.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = "%nExit status: 0 done, 1 failed run or validation, 2 bad input or usage.")
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // Without a passwd entry the home is "?", and Java's font cache would make such a folder.
    if (!Path.of(System.getProperty("user.home")).isAbsolute()) {
      System.setProperty("user.home", UserFolders.home().toString());
    }
    Terminal terminal = Terminal.standard();
    Failures failures = new Failures(terminal);
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failures.endProcess(failure));
    System.exit(run(terminal, failures, args));
  }

  /** Reading a command's options takes long, so only one that is named is set up. */
  private static Stream<Callable<Integer>> commands(Terminal terminal, String first) {
    List<Callable<Integer>> all =
        List.of(
            new RunCommand(terminal),
            new MergeCommand(terminal),
            new BudgetCommand(terminal),
            new EvalCommand(terminal),
            new BenchCommand(terminal),
            new PrepareCommand(terminal),
            new CacheCommand(terminal),
            new DevicesCommand(terminal),
            new FetchNvrtcCommand(terminal),
            new KernelsCommand(terminal),
            new ValidateCommand(terminal),
            new BlhaCommand(terminal),
            new BlhaLibraryCommand(terminal),
            new BlhaServeCommand(terminal),
            new ArraysCommand(terminal));
    return all.stream()
        .filter(x -> x.getClass().getAnnotation(Command.class).name().equals(first))
        .findFirst()
        .map(Stream::of)
        .orElseGet(all::stream);
  }

  static int run(Terminal terminal, String... args) {
    return run(terminal, new Failures(terminal), args);
  }

  private static int run(Terminal terminal, Failures failures, String... args) {
    CommandLine line = new CommandLine(new Main());
    commands(terminal, args.length == 0 ? "" : args[0]).forEach(line::addSubcommand);
    line.setOut(writer(terminal.out()))
        .setErr(writer(terminal.err()))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> failures.usage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failures.report(e));
    if (args.length == 0) {
      line.usage(line.getErr());
      return ExitStatus.BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return failures.report(e);
    } finally {
      line.getOut().flush();
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ee4f " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
