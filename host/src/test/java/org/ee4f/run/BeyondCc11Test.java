package org.ee4f.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * ν_μ μ⁺ μ⁻ ν̄_μ has two histories, that of a W pair and that of a Z pair. Other flavours have the
 * diagrams of just one of them, and so need no shares. The first is a state of CC11, whose cross
 * section is published. Errors count three times.
 */
class BeyondCc11Test {
  private static final int EVENTS = 20_000;

  /** Γ_W/M_W, by which two pairs of resonances of different masses fail to interfere. */
  private static final double NARROWNESS = 2.09 / 80.4;

  /** No photon changes the mass of the neutrinos. The bin at the Z has both histories alike. */
  private static final Run RUN =
      Run.defaults()
          .set("sqrts", 240)
          .set("cuts.preset", "cone")
          .set("cuts.require", "mass(f2 + f3) > 10")
          .set("histograms.neutrinos.of", "mass(f1 + f4)")
          .set("histograms.neutrinos.edges", "0,30,50,70,84,89,93,98,115,140,170,240");

  private static final int AT_THE_Z = 5;
  private static final Run MIXED = RUN.set("process", "vm mu+ mu- vm~");

  private static RunResult mixed;
  private static RunResult wPairs;
  private static RunResult zPairs;

  /** The parts have another scale of the loop than the whole, and other points. */
  @BeforeAll
  static void integrate() {
    mixed = MIXED.set("precision", 7e-4).set("mu", 3).integrate().get(0);
    wPairs =
        RUN.set("process", "vt ta+ mu- vm~")
            .set("precision", 7e-4)
            .set("seed", 2)
            .integrate()
            .get(0);
    zPairs =
        RUN.set("process", "vt mu+ mu- vt~")
            .set("precision", 4e-3)
            .set("seed", 3)
            .integrate()
            .get(0);
  }

  private static Bin total(RunResult run) {
    return new Bin(0, 1, run.born(), run.crossSection(), run.correction());
  }

  /** Returns the whole less its two parts. */
  private static Estimate interference(Function<RunResult, Estimate> estimate) {
    List<Estimate> all = Stream.of(mixed, wPairs, zPairs).map(estimate).toList();
    return new Estimate(
        all.get(0).value() - all.get(1).value() - all.get(2).value(),
        Math.sqrt(all.stream().mapToDouble(own -> own.error() * own.error()).sum()));
  }

  private static Estimate correctionInFb(Bin bin) {
    double born = bin.born().value();
    return new Estimate(born * bin.correction().value(), born * bin.correction().error());
  }

  /**
   * The interference of the Born terms is at most Γ/M of 2√(σ_WW σ_ZZ). Its correction is at most a
   * third of it, as the corrections of both parts are far below that.
   */
  private static void assertAddsUp(Function<RunResult, Bin> bin) {
    Estimate born = interference(run -> bin.apply(run).born());
    double most =
        2 * Math.sqrt(bin.apply(wPairs).born().value() * bin.apply(zPairs).born().value());
    Estimate correction = interference(run -> correctionInFb(bin.apply(run)));
    assertEquals(0, born.value(), 3 * born.error() + NARROWNESS * most);
    assertEquals(0, correction.value(), 3 * correction.error() + Math.abs(born.value()) / 3);
  }

  @Test
  void theCorrectionIsThatOfWPairsPlusThatOfZPairs() {
    assertAddsUp(BeyondCc11Test::total);
    assertAddsUp(run -> run.histogram("neutrinos").get(AT_THE_Z));
    assertEquals(0, mixed.failedPoints());
  }

  /**
   * The order {@code full} has neither the shower nor the matching, and agrees with them up to
   * O(α²). That is β = 0.12 times a correction without logarithms, of up to 2.5%.
   */
  @Test
  void matchedEventsAreThoseOfTheFixedOrder(@TempDir Path out) throws IOException {
    RunResult matched =
        MIXED
            .set("order", "matched")
            .set("events", EVENTS)
            .set("seed", 4)
            .set("out", out)
            .integrate()
            .get(0);
    Estimate fixed = mixed.crossSection();
    assertEquals(
        fixed.value(),
        matched.crossSection().value(),
        3 * Math.hypot(fixed.error(), matched.crossSection().error())
            + 0.12 * 0.025 * fixed.value());
    assertEquals(0, matched.failedPoints());

    List<Written> events = read(out.resolve("events.lhe.gz"));
    assertEquals(EVENTS, events.size());
    double perFb = events.stream().mapToDouble(Written::weight).sum() / fixed.value();
    List<Bin> bins = mixed.histogram("neutrinos");
    double chi2 = 0;
    for (Bin bin : bins) {
      double scale = perFb * (bin.high() - bin.low());
      double expected = scale * bin.crossSection().value();
      double found =
          weightOf(
              events, event -> event.neutrinoMass >= bin.low() && event.neutrinoMass < bin.high());
      chi2 +=
          Math.pow(found - expected, 2)
              / (expected + Math.pow(scale * bin.crossSection().error(), 2));
    }
    double limit = new ChiSquaredDistribution(bins.size() - 1).inverseCumulativeProbability(0.999);
    assertTrue(chi2 < limit, "χ² = " + chi2);

    // The events without a W line are the history that the state of Z pairs has alone.
    double expected = perFb * zPairs.crossSection().value();
    assertEquals(expected, weightOf(events, event -> !event.hasW), 3 * Math.sqrt(expected));
  }

  /** What the test takes from an event of a file. */
  private record Written(double weight, double neutrinoMass, boolean hasW) {}

  private static double weightOf(List<Written> events, Predicate<Written> condition) {
    return events.stream().filter(condition).mapToDouble(Written::weight).sum();
  }

  private static List<Written> read(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("<event>\n"))
          .skip(1)
          .map(BeyondCc11Test::parse)
          .toList();
    }
  }

  private static Written parse(String event) {
    List<String[]> lines = event.lines().map(line -> line.strip().split(" +")).toList();
    double[] sum = new double[4];
    boolean hasW = false;
    for (String[] particle : lines.subList(1, 1 + Integer.parseInt(lines.get(0)[0]))) {
      int code = Math.abs(Integer.parseInt(particle[0]));
      hasW |= code == 24;
      if (code == 14) {
        Arrays.setAll(sum, i -> sum[i] + Double.parseDouble(particle[6 + i]));
      }
    }
    double mass2 = sum[3] * sum[3] - sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2];
    return new Written(Double.parseDouble(lines.get(0)[2]), Math.sqrt(mass2), hasW);
  }
}
