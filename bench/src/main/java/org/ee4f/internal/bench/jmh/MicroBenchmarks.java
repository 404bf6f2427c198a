package org.ee4f.internal.bench.jmh;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.ee4f.FinalState;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, each in a JVM of its own. */
public final class MicroBenchmarks {
  private MicroBenchmarks() {}

  /** Runs those whose name matches a regular expression; returns JMH's table or JSON. */
  public static String run(
      String pattern, String backend, FinalState process, boolean json, PrintStream log) {
    Options options =
        new OptionsBuilder()
            .include(pattern)
            .param("backend", resolve(backend))
            .param("process", process.toString())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .build();
    // JMH closes the stream that it logs to.
    PrintStream unclosed =
        new PrintStream(log, true, StandardCharsets.UTF_8) {
          @Override
          public void close() {
            flush();
          }
        };
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(results, true, StandardCharsets.UTF_8)) {
      Runner runner =
          new Runner(
              options, OutputFormatFactory.createFormatInstance(unclosed, VerboseMode.NORMAL));
      ResultFormatFactory.getInstance(json ? ResultFormatType.JSON : ResultFormatType.TEXT, out)
          .writeOut(runner.run());
    } catch (NoBenchmarksException e) {
      throw new IllegalArgumentException(
          "no benchmark matches '"
              + pattern
              + "': try dilogarithm, triangle, box, tree, photon or loop",
          e);
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
    }
    return results.toString(StandardCharsets.UTF_8);
  }

  /** Returns the back end that a name leads to, or fails before any JVM is started. */
  private static String resolve(String name) {
    try (Backend backend = Backends.open(name, BackendOptions.QUIET)) {
      return backend.name();
    }
  }
}
