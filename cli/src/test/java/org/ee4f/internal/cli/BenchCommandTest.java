package org.ee4f.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.internal.bench.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private static final String QUICK = "bench --backend auto --process leptonic --seconds 0.01";

  @Test
  void jsonHasARowForEachKernelAndIsAlsoSaved(@TempDir Path folder) throws IOException {
    long start = System.nanoTime();
    Invocation run = Invocation.of(with(QUICK + " --batch 3 --threads 1 --json --out", folder));
    double unaccounted = 1e-9 * (double) (System.nanoTime() - start);
    JsonNode report = new ObjectMapper().readTree(run.out());
    assertEquals(1, report.get("format").asInt());
    assertEquals("vt ta+ mu- vm~", report.get("process").asText());
    assertEquals(List.of("born", "photon", "loop"), report.findValuesAsText("kernel"));
    for (JsonNode row : report.get("results")) {
      assertEquals(3, row.get("batch_size").asInt());
      assertTrue(row.get("points").asLong() >= 3, row::toString);
      assertEquals(0, row.get("points").asLong() % 3);
      assertEquals(0, row.get("failed_points").asInt());
      // On any machine, a measurement lasts as long as was asked, and all fit into the command.
      assertTrue(row.get("seconds").asDouble() >= 0.01, row::toString);
      unaccounted -= row.get("seconds").asDouble();
      double rate = row.get("points").asDouble() / row.get("seconds").asDouble();
      assertEquals(rate, row.get("points_per_second").asDouble());
    }
    assertTrue(unaccounted > 0, run.out());
    assertEquals(1, report.get("threads").asInt());
    assertEquals(run.out(), Files.readString(folder.resolve("bench.json")));
    // Without a font, the command says so and still gives its figures.
    if (run.status() == 0) {
      assertEquals(1000, ImageIO.read(folder.resolve("throughput.png").toFile()).getWidth());
    } else {
      assertTrue(run.err().contains("needs fontconfig"), run.err());
    }
  }

  @Test
  void theHostTableAccountsForEveryPointOfTheRun() {
    Invocation run = Invocation.of((QUICK + " --host").split(" "));
    assertEquals(100_000, Arrays.stream(run.column("points")).sum(), run.err());
    assertEquals(
        List.of("part", "born", "virtual", "convolution", "real", "isr_higher_orders"),
        run.out().lines().map(line -> line.split("\t")[0]).toList());
    for (String column : List.of("points", "host_us", "kernel_us")) {
      assertTrue(Arrays.stream(run.column(column)).allMatch(value -> value > 0), run.out());
    }
  }

  /** A batch is the whole file, so its points must fare as they do in one call of the library. */
  @Test
  void theLoopIsReallyEvaluatedAtTheGivenPoints() throws IOException {
    Path file = FinalStatesTest.path("leptonic-corners.points");
    Workload workload =
        Workload.read(file, Optional.of(FourFermions.of(FinalState.LEPTONIC)), notice -> {});
    int size = workload.points().size();
    Momenta momenta = Momenta.fourFermions(size);
    workload.points().forEach(point -> momenta.add(point.momenta()));
    int rescued;
    try (Evaluator evaluator = Evaluator.builder(FinalState.LEPTONIC).build()) {
      rescued = evaluator.loop(momenta).rescuedCount();
    }
    assertTrue(rescued > 0 && rescued < size, "rescued: " + rescued);

    String command = QUICK + " --json --kernel loop --batch " + size + " --points";
    JsonNode row =
        new ObjectMapper().readTree(Invocation.of(with(command, file)).out()).at("/results/0");
    assertEquals(row.get("points").asLong() / size * rescued, row.get("rescued_points").asLong());
    assertEquals((double) rescued / size, row.get("rescued_share").asDouble(), 1e-15);
  }

  @Test
  void aFileIsTimedWithTheKernelsThatSuitIt() {
    Path file = Path.of(Invocation.example("ww-photon-200.points"));
    Invocation run = Invocation.of(with(QUICK + " --batch 16 --points", file));
    List<String> rows = run.out().lines().skip(3).toList();
    assertEquals(1, rows.size(), run.err());
    assertTrue(rows.get(0).matches("photon +\\w+ +16 .*"), rows.get(0));
    assertEquals(2, Invocation.of(with(QUICK + " --kernel loop --points", file)).status());
  }

  @ParameterizedTest
  @CsvSource({"--batch 0, batch size", "--seconds 0, seconds", "--sqrts 1, sqrts", "--kernel x, x"})
  void badOptionsAreNamed(String option, String cause) {
    Invocation run = Invocation.of(("bench " + option).split(" "));
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  private static String[] with(String command, Path last) {
    return Stream.concat(Stream.of(command.split(" ")), Stream.of(last.toString()))
        .toArray(String[]::new);
  }
}
