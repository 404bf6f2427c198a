package org.ee4f.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.ee4f.internal.physics.analysis.PaperObservable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One sample of all semileptonic states with quark mixing, in the format of HepMC3. */
class MatchedEventsTest {
  private static final int EVENTS = 20_000;
  private static final Map<Integer, Double> MASSES =
      Map.of(1, 0.33, 2, 0.33, 3, 0.5, 4, 1.5, 13, 0.105658369, 15, 1.77699);
  private static RunFolders runs;

  /** An outgoing fermion. */
  private record Fermion(int code, double mass, int helicity) {}

  @BeforeAll
  static void generate(@TempDir Path root) {
    runs = new RunFolders(root);
    assertDone(
        runs.run(
            "matched",
            "--order matched --process all-semileptonic --set ckm_s12=0.3 --precision 2e-3 --event-format hepmc3 --events "
                + EVENTS));
  }

  @Test
  void anAnalysisOfItsOwnFindsWholeEventsAndTheHistogramsOfTheRun() throws Exception {
    Invocation found =
        HepMc3.compile("analyse_events", runs.root())
            .read(runs.path("matched/events.hepmc3.gz"), "hepmc3 10");
    double[] values = found.column("cross_section");
    double[] errors = found.column("error");
    assertEquals(runs.result("matched").at("/cross_section_fb/value").asDouble(), values[0], 1e-4);
    int row = 1;
    int compared = 0;
    double chi2 = 0;
    for (PaperObservable observable : PaperObservable.values()) {
      Path table = runs.path("matched/histogram-" + observable.key() + ".csv");
      for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
        String[] bin = line.split(",");
        if (values[row] > 4 * errors[row]) {
          compared++;
          chi2 +=
              Math.pow(
                  (values[row] - Double.parseDouble(bin[4]))
                      / Math.hypot(errors[row], Double.parseDouble(bin[5])),
                  2);
        }
        row++;
      }
    }
    assertEquals(values.length, row);
    // Only bins of less than 16 events are left out, and those are the ends of a few distributions.
    assertTrue(compared > 0.9 * row, compared + " of " + row);
    assertEquals(1, chi2 / compared, 3 * Math.sqrt(2.0 / compared));
  }

  /**
   * Up to 240 GeV, docs/matching.md promises 0.003% of negative events and a third of a loop for an
   * event. Of a mean of 0.6 such events, more than 4 come in one sample of 2,500.
   */
  @Test
  void fewEventsAreNegativeOrNeedALoop() throws IOException {
    JsonNode events = runs.result("matched").path("events");
    assertTrue(events.path("negative_events").asInt(EVENTS) <= 4, events.toString());
    assertTrue(events.path("loop_points").asInt(EVENTS) < EVENTS / 3, events.toString());
    assertEquals(0, events.path("failed_points").asInt(-1));
  }

  /** A collinear photon flips the helicity of α/4π of the leptons, whatever their mass. */
  @Test
  void fermionsHaveTheirFlavoursMassesAndHelicities() throws IOException {
    List<Fermion> all = fermions();
    assertEquals(4 * EVENTS, all.size());
    all.forEach(own -> assertEquals(MASSES.getOrDefault(Math.abs(own.code), 0.0), own.mass));
    for (int lepton : new int[] {13, -13, 15, -15}) {
      assertCount(EVENTS / 4.0, all.stream().filter(own -> own.code == lepton).count());
    }
    assertCount(
        EVENTS * 0.09 / 2,
        IntStream.range(0, 2 * EVENTS)
            .filter(pair -> Math.abs(all.get(2 * pair).code * all.get(2 * pair + 1).code) == 2 * 3)
            .count());
    assertCount(
        EVENTS * (1 + 5 / 9.0) / (4 * Math.PI * 137),
        all.stream().filter(own -> own.code * own.helicity > 0).count());
  }

  private static void assertCount(double expected, long found) {
    assertEquals(expected, found, 3.5 * Math.sqrt(expected));
  }

  private static List<Fermion> fermions() throws IOException {
    List<Fermion> all = new ArrayList<>();
    Map<String, Integer> helicities = new HashMap<>();
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(runs.path("matched/events.hepmc3.gz")))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] words = line.split(" ");
        if (line.matches("A \\d+ helicity .*")) {
          helicities.put(words[1], Integer.parseInt(words[3]));
        } else if (words[0].equals("P") && helicities.containsKey(words[1])) {
          all.add(
              new Fermion(
                  Integer.parseInt(words[3]),
                  Double.parseDouble(words[8]),
                  helicities.remove(words[1])));
        }
      }
    }
    return all;
  }
}
