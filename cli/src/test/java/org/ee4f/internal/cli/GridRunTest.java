package org.ee4f.internal.cli;

import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.ee4f.internal.cli.RunFolders.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridRunTest {
  private static final Pattern EVENT =
      Pattern.compile("<event>\n \\d+ 1 (\\S+).*\n(.*)\n(.*)\n(?s:.*?)<wgt id=\"mw=80.9\"> (\\S+)");

  @TempDir private Path root;

  private String events(String run) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(root.resolve(run).resolve("events.lhe.gz")))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void shardsOfSeveralProcessesMergeToOneTableWithoutTheirSpectrum() throws IOException {
    RunFolders runs = new RunFolders(root);
    Path spectrum = Files.writeString(root.resolve("<b>&.txt"), "0.99 1 1\n1.01 0.995 3\n");
    String options =
        "--process leptonic,semileptonic --sqrts 160,161 --order born --precision 0.01 --vary mw=80.4 --vary gw=2.1 --beam-spectrum "
            + spectrum;
    assertDone(runs.run("whole", options));
    assertDone(runs.run("0", options + " --shard 0/2"));
    assertDone(runs.run("1", options + " --shard 1/2"));
    Files.delete(spectrum);
    assertDone(runs.merge("merged", "0", "1"));
    assertDone(runs.run("merged", "--resume"));
    runs.assertSameResults("whole", "merged");

    List<String> grid = Files.readAllLines(root.resolve("whole/grid.csv"));
    assertEquals(1 + 2 * 2 * 3, grid.size());
    JsonNode last = runs.result("whole/process-u_d~_mu-_vm~/sqrts-161");
    assertTrue(
        grid.get(12)
            .startsWith(
                "u d~ mu- vm~,161,gw=2.1,80.425,2.1,"
                    + last.at("/variations/1/cross_section_fb/value").asDouble()),
        grid.get(12));
    assertEquals("{\"mw\":80.4}", last.at("/variations/0/set").toString());
    assertTrue(last.at("/derivatives_fb_per_gev/mw/value").asDouble() < 0);
    assertFalse(
        Files.readString(root.resolve("whole/process-u_d~_mu-_vm~/sqrts-161/report.html"))
            .contains("<b>"));
    assertEquals(
        3,
        Files.readString(root.resolve("whole/process-u_d~_mu-_vm~/report.html"))
                .split("<img")
                .length
            - 1);
    assertRefused(runs.run("none", options), "no such file");
  }

  @Test
  void eventsShowTheirBeamsAndTheirWeightsGiveTheRatio() throws IOException {
    RunFolders runs = new RunFolders(root);
    Path spectrum = Files.writeString(root.resolve("pairs"), "81.5 80\n");
    assertDone(
        runs.run(
            "run",
            "--process all-semileptonic --order born --precision 0.01 --events 8000 --vary mw=80.9 --beam-spectrum "
                + spectrum));
    List<MatchResult> events = EVENT.matcher(events("run")).results().toList();
    assertEquals(8000, events.size());
    for (MatchResult event : events) {
      assertEquals(81.5, Double.parseDouble(event.group(2).strip().split(" ")[9]), 1e-10);
      assertEquals(80, Double.parseDouble(event.group(3).strip().split(" ")[9]), 1e-10);
    }
    assertMeanWeight(runs, events, 0.01);
  }

  @Test
  void groupsAndMatchedEventsCarryTheWeightsToo() throws IOException {
    RunFolders runs = new RunFolders(root);
    for (String order : List.of("nlo", "matched")) {
      assertDone(
          runs.run(
              "run",
              "--sqrts 163 --precision 0.01 --events 6000 --vary mw=80.9 --overwrite --order "
                  + order));
      assertMeanWeight(runs, EVENT.matcher(events("run")).results().toList(), 0.02);
    }
  }

  private static void assertMeanWeight(RunFolders runs, List<MatchResult> events, double tolerance)
      throws IOException {
    IntToDoubleFunction sum =
        group -> events.stream().mapToDouble(x -> Double.parseDouble(x.group(group))).sum();
    double ratio = runs.result("run").at("/variations/0/ratio/value").asDouble();
    assertTrue(ratio < 0.87);
    assertEquals(ratio, sum.applyAsDouble(4) / sum.applyAsDouble(1), tolerance);
  }

  @Test
  @Tag("long")
  void theBudgetTurnsEachChangeIntoAMass() throws IOException {
    Invocation run =
        Invocation.of("budget", "--precision", "0.01", "--out", root.resolve("run").toString());
    assertDone(run);
    JsonNode result = new RunFolders(root).result("run");
    double perMev =
        result.at("/derivatives_fb_per_gev/mw/value").asDouble()
            / result.at("/cross_section_fb/value").asDouble()
            / 1000;
    for (String row : Files.readAllLines(root.resolve("run/budget.csv")).subList(1, 11)) {
      String[] cells = row.split(",", -1);
      assertEquals(0, Double.parseDouble(cells[3]) + perMev * Double.parseDouble(cells[5]), 1e-12);
      assertTrue(run.out().contains(cells[2]));
      assertTrue(
          !cells[2].startsWith("scale") || Math.abs(Double.parseDouble(cells[3])) < 0.003, row);
    }
  }
}
