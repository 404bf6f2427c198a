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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.Parameters;
import org.ee4f.internal.bench.ResonantPoints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options for the double-pole approximation, slicing and mass regulators. */
class DpaAndRegulatorsTest {
  @Test
  void theComparisonGivesThePapersGapAtHighEnergy(@TempDir Path out) throws IOException {
    String command = "run --sqrts 500 --points 2e4 --compare-dpa --compare-points 4e3";
    Stream<String> words = Stream.concat(Stream.of(command.split(" ")), Stream.of("--out=" + out));
    Invocation run = Invocation.of(words.toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("beyond DPA"), run.out());
    JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
    assertEquals(0, result.at("/comparison/failed_points").asInt(-1));
    // Table 1 of hep-ph/0505042: 9.03(2)% less 9.42(1)%.
    double error = Math.hypot(result.at("/comparison/dpa/gap/error").asDouble(), 2.2e-4);
    assertTrue(error < 1e-3);
    assertEquals(-0.0039, result.at("/comparison/dpa/gap/value").asDouble(), 3 * error);
    List<String> rows = Files.readAllLines(out.resolve("histogram-phi_wplus.csv"));
    assertTrue(rows.get(0).endsWith(",dpa_real_delta,dpa_real_delta_error"), rows.get(0));
    assertEquals(rows.get(0).split(",").length, rows.get(1).split(",").length);
  }

  @Test
  void theChoicesGiveASpread(@TempDir Path out) throws IOException {
    Invocation run =
        Invocation.of(
            "run",
            "--virtual=dpa",
            "--points=2e4",
            "--vary=dpa_choice=on_shell_coulomb",
            "--out=" + out);
    assertTrue(run.out().contains("the choices of the DPA span"), run.err());
    JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
    double change =
        result.at("/variations/0/cross_section_fb/value").asDouble()
            - result.at("/cross_section_fb/value").asDouble();
    assertTrue(change > 0);
    assertEquals(0, result.at("/dpa_spread/0").asDouble(-1));
    assertEquals(
        change / result.at("/born_fb/value").asDouble(),
        result.at("/dpa_spread/1").asDouble(),
        1e-9);
  }

  /** The photon mass enters as in the soft-photon integral, with the opposite sign. */
  @Test
  void thePhotonMassMultipliesTheEikonalFactor() {
    double[] point = new ResonantPoints(Parameters.PAPER, 200, 1).next(false);
    double[] charges = {-1, 1, 0, 1, -1, 0};
    double[] masses = {0.51099892e-3, 0.51099892e-3, 0, 1.77699, 0.2, 0};
    double eikonal = 0;
    for (int i = 0; i < charges.length; i++) {
      for (int j = 0; j < charges.length; j++) {
        if (charges[i] * charges[j] != 0) {
          double cusp = Math.log(2 * dot(point, i, j) / (masses[i] * masses[j]));
          eikonal -= charges[i] * charges[j] * (i == j ? 1 : cusp);
        }
      }
    }
    Invocation light = regulated(point, "1e-8", "100");
    Invocation heavy = regulated(point, "1e-3", "7");
    double born = light.column("born")[0];
    assertEquals(
        Parameters.PAPER.alpha() / (2 * Math.PI) * eikonal * Math.log(1e10),
        (heavy.column("virt_mass")[0] - light.column("virt_mass")[0]) / born,
        1e-7);
  }

  private static double dot(double[] point, int i, int j) {
    return IntStream.range(0, 4)
        .mapToDouble(mu -> (mu == 0 ? 1 : -1) * point[4 * i + mu] * point[4 * j + mu])
        .sum();
  }

  private static Invocation regulated(double[] point, String photonMass, String scale) {
    String line = Arrays.toString(point).replaceAll("[\\[\\],]", "") + "\n";
    String command = "eval - --process leptonic --fermion-mass mu=0.2 --photon-mass %s --mu %s";
    Invocation eval = Invocation.withInput(line, command.formatted(photonMass, scale).split(" "));
    assertEquals(0, eval.status(), eval.err());
    return eval;
  }

  @ParameterizedTest
  @CsvSource({
    "run --virtual dpa --sqrts 160, above 2 mw",
    "run --dpa-choice yfs, this needs virtual = dpa",
    "run --compare-dpa --sqrts 150:200:10, above 2 mw",
    "run --compare-dpa --order born, needs the order nlo or full",
    "run --compare-dpa --virtual dpa, virtual = full",
    "run --compare-points 5000, needs compare_dpa",
    "run --soft-cutoff 1e-3, needs ir = slicing",
    "run --ir slicing --collinear-cutoff 0, outside the range",
    "eval - --virtual pole, none of full",
    "eval - --photon-mass 0, outside the range",
    "eval - --fermion-mass b=4, none of e"
  })
  void badOptionsAreRefusedWithTheirCause(String command, String cause) {
    Invocation refused = Invocation.of(command.split(" "));
    assertEquals(2, refused.status(), refused.err());
    assertTrue(refused.err().contains(cause), refused.err());
  }
}
