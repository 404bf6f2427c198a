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
import org.apache.commons.math3.complex.Complex;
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

  /**
   * The shift is held against a quadrature of the Coulomb term. Its weights are those of the Born
   * term up to a few Γ/M, for which 10% are allowed.
   */
  @Test
  void theChoicesGiveASpread(@TempDir Path out) throws IOException {
    RunFolders runs = new RunFolders(out);
    Invocation run =
        runs.run(
            "dpa",
            "--virtual dpa --order nlo --cuts none --points 6e5 --vary dpa_choice=on_shell_coulomb");
    assertTrue(run.out().contains("the choices of the DPA span"), run.err());
    JsonNode result = runs.result("dpa");
    double nominal = result.at("/cross_section_fb/value").asDouble();
    double born = result.at("/born_fb/value").asDouble();
    double shift = (result.at("/variations/0/cross_section_fb/value").asDouble() - nominal) / born;
    double error = result.at("/variations/0/ratio/error").asDouble() * nominal / born;
    double expected = -meanCoulombBeyondThePole(200 * 200);
    assertTrue(error < 0.1 * expected, () -> error + " is too coarse for " + expected);
    assertEquals(expected, shift, 3 * error + 0.1 * expected);
    assertEquals(0, result.at("/dpa_spread/0").asDouble(-1));
    assertEquals(shift, result.at("/dpa_spread/1").asDouble(), 1e-9);
  }

  /**
   * Returns the Coulomb term of off-shell W bosons less its pole term (Denner, Dittmaier and Roth,
   * hep-ph/9710521), as a mean over two Breit-Wigner shapes times the pair's phase space.
   */
  private static double meanCoulombBeyondThePole(double s) {
    int nodes = 1000;
    // Squared masses are in units of s.
    double mass2 = 80.425 * 80.425 / s;
    double width = 80.425 * 2.0927 / s;
    double[] masses =
        IntStream.range(0, nodes)
            .mapToDouble(i -> mass2 + width * Math.tan(Math.PI * ((i + 0.5) / nodes - 0.5)))
            .filter(own -> own > 0)
            .toArray();
    double onShell = Math.sqrt(1 - 4 * mass2);
    Complex unstable = new Complex(1 - 4 * mass2, 4 * width).sqrt();
    double sum = 0;
    double weights = 0;
    for (double plus : masses) {
      for (double minus : masses) {
        if (Math.sqrt(plus) + Math.sqrt(minus) < 1) {
          double gap = Math.abs(plus - minus);
          double velocity = Math.sqrt(1 - 2 * (plus + minus) + gap * gap);
          double whole =
              unstable.add(gap - velocity).divide(unstable.add(gap + velocity)).getArgument();
          double pole = Math.atan2(2 * width, plus + minus - 2 * mass2 + onShell * gap);
          sum += velocity * (whole / velocity - pole / onShell);
          weights += velocity;
        }
      }
    }
    return (1 + onShell * onShell) / 137.036 * sum / weights;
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
