package org.ee4f.internal.cli;

import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.ee4f.internal.cli.RunFolders.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Final states beyond CC11 against RECOLA: all stored trees, and some of the loops. {@code
 * ci/validate-final-states.sh} has all loops.
 */
class FinalStatesTest {
  static Path path(String name) {
    return Path.of(
        System.getProperty("ee4f.root"),
        "validation/src/main/resources/reference/amplitudes",
        name);
  }

  /** Returns a stored table, with its first line for the message. */
  static Invocation stored(String name) throws IOException {
    String[] parts = Files.readString(path(name + ".tsv")).split("\n", 2);
    return new Invocation(0, parts[1], parts[0]);
  }

  static String firstPoint(String name) throws IOException {
    return Files.readAllLines(path(name + ".points")).stream()
        .filter(line -> !line.startsWith("#"))
        .findFirst()
        .orElseThrow()
        .strip();
  }

  private static Invocation eval(String points, String process, String order) {
    Invocation run =
        Invocation.withInput(
            points, "eval", "-", "--process", process, "--order", order, "--backend", "cpu");
    assertDone(run);
    return run;
  }

  /** The tables beyond CC11 are those that are named after their fermions. */
  static List<String> tables() throws IOException {
    try (Stream<Path> files = Files.list(path(""))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.contains("_") && name.endsWith(".tsv"))
          .map(name -> name.replace(".tsv", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyTreeIsThatOfTheReference(String name) throws IOException {
    assertEveryColumnIsStored(name, "born");
  }

  /** Each new set of three fermion lines takes some seconds to derive. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u_dx_em_vex",
        "ve_vex_ve_vex",
        "vm_mup_mum_vmx",
        "ve_ep_mum_vmx",
        "ve_vex_mum_mup",
        "ve_ep_em_vex",
        "mum_mup_tam_tap",
        "mum_mup_mum_mup"
      })
  void theLoopIsThatOfTheReference(String state) throws IOException {
    assertEveryColumnIsStored(state + "-loop", "loop");
  }

  private static void assertEveryColumnIsStored(String name, String order) throws IOException {
    Invocation stored = stored(name);
    Invocation found =
        eval(Files.readString(path(name + ".points")), stored.err().split("\"")[1], order);
    double[] born = stored.column("born");
    List<String> columns = List.of(found.out().lines().findFirst().orElseThrow().split("\t"));
    assertEquals(order.equals("loop") ? 13 : 5, columns.size());
    for (String column : columns.stream().filter(x -> !x.equals("accuracy")).toList()) {
      for (int i = 0; i < born.length; i++) {
        assertEquals(
            stored.column(column)[i], found.column(column)[i], 1e-8 * born[i], column + " " + i);
      }
    }
  }

  /** Returns a point with two of its outgoing fermions exchanged. */
  private static String exchanged(String point, int first, int second) {
    List<String> numbers = Arrays.asList(point.split("\\s+"));
    for (int mu = 0; mu < 4; mu++) {
      Collections.swap(numbers, 4 * (1 + first) + mu, 4 * (1 + second) + mu);
    }
    return String.join(" ", numbers);
  }

  @Test
  void exchangingIdenticalFermionsChangesNothing() throws IOException {
    String point = firstPoint("ve_vex_ve_vex-loop");
    double[] virt =
        eval(
                point + "\n" + exchanged(point, 1, 3) + "\n" + exchanged(point, 2, 4),
                "ve ve~ ve ve~",
                "loop")
            .column("virt");
    assertArrayEquals(new double[] {virt[0], virt[0], virt[0]}, virt, 1e-10 * Math.abs(virt[0]));
  }

  @ParameterizedTest
  @CsvSource({"u d~ e- ve~,ve~ d~ e- u", "u d~ mu- vm~,vm~ d~ mu- u"})
  void theFermionsMayComeInAnyOrder(String usual, String other) throws IOException {
    String point = firstPoint("u_dx_em_vex-loop");
    double expected = eval(point, usual, "born").column("born_L")[0];
    Invocation found = eval(exchanged(point, 1, 4), other, "born");
    assertEquals(expected, found.column("born_L")[0], 1e-12 * expected);
    assertEquals(usual.contains("e-"), found.out().contains("born_LL"));
  }

  @Test
  void aPhotonOnItsPoleFails() {
    String parallel =
        "100 0 0 100 100 0 0 -100 30 30 0 0 20 20 0 0 75 -25 70.710678118654752 0 75 -25 -70.710678118654752 0";
    Invocation run =
        Invocation.withInput(
            parallel,
            "eval",
            "-",
            "--process",
            "mu- mu+ vt vt~",
            "--order",
            "born",
            "--backend",
            "jvm");
    assertEquals(ExitStatus.FAILED, run.status(), run.err());
    assertFalse(Double.isNaN(eval(parallel, "vt vt~ mu- mu+", "born").column("born")[0]));
  }

  @ParameterizedTest
  @CsvSource({
    "mu- e+ u u~,--mu=100,cannot make",
    "b b~ mu- mu+,--mu=100,not supported",
    "u d~ e- ve~,--virtual=dpa,W pairs in CC11",
    "u d~ e- ve~,--spinors=ten,those of CC11"
  })
  void whatDoesNotExistIsRefused(String process, String option, String cause) {
    assertRefused(
        Invocation.of(
            "eval", path("u_dx_em_vex-loop.points").toString(), "--process", process, option),
        cause);
  }
}
