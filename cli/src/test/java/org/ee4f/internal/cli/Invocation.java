package org.ee4f.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The outcome of a command that ran in this JVM. */
record Invocation(int status, String out, String err) {
  static Invocation of(String... args) {
    return withInput("", args);
  }

  static Invocation withInput(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8));
    return new Invocation(Main.run(terminal, args), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the words that start the command in a JVM of its own, with some options. */
  static List<String> inOwnJvm(String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return command;
  }

  static String example(String name) {
    return Path.of(System.getProperty("ee4f.root"), "examples", name).toString();
  }

  /** Returns a column of a tab-separated table by its name. */
  double[] column(String name) {
    List<String> lines = out.lines().toList();
    int index = List.of(lines.get(0).split("\t")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(l -> Double.parseDouble(l.split("\t")[index]))
        .toArray();
  }
}
