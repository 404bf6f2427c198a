package org.ee4f.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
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

  private static List<Callable<Integer>> commands(Terminal terminal) {
    List<Callable<Integer>> commands = new ArrayList<>();
    commands.add(new RunCommand(terminal));
    commands.add(new MergeCommand(terminal));
    commands.add(new BudgetCommand(terminal));
    commands.add(new EvalCommand(terminal));
    commands.add(new BenchCommand(terminal));
    commands.add(new PrepareCommand(terminal));
    commands.add(new DevicesCommand(terminal));
    commands.add(new FetchNvrtcCommand(terminal));
    commands.add(new KernelsCommand(terminal));
    commands.add(new ValidateCommand(terminal));
    commands.add(new BlhaCommand(terminal));
    commands.add(new BlhaLibraryCommand(terminal));
    commands.add(new BlhaServeCommand(terminal));
    commands.add(new ArraysCommand(terminal));
    return commands;
  }

  static int run(Terminal terminal, String... args) {
    return run(terminal, new Failures(terminal), args);
  }

  private static int run(Terminal terminal, Failures failures, String... args) {
    CommandLine line = new CommandLine(new Main());
    commands(terminal).forEach(line::addSubcommand);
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
