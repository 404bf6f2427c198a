package org.ee4f.internal.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.internal.io.points.PointReader;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.FaultyBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationTest {
  private static final int FRESH = 12;

  @TempDir private Path folder;

  private ValidationReport validate(Supplier<Backend> backend) throws IOException {
    Request request =
        new Request(
            List.of(FourFermions.of(FinalState.LEPTONIC)),
            Parameters.PAPER,
            List.of(200.0),
            FRESH,
            1,
            Map.of());
    return Validation.run(backend, () -> JvmBackend.PORTABLE, request, folder, message -> {});
  }

  private static long failures(ValidationReport report, Check check) {
    return report.samples().stream()
        .filter(sample -> sample.checks().containsKey(check.key()))
        .mapToLong(sample -> sample.checks().get(check.key()).failedPoints())
        .sum();
  }

  @Test
  void soundBackEndPassesAndLeavesNoOldFailures() throws IOException {
    Path old = Files.writeString(folder.resolve("failing-leptonic-bulk.points"), "");
    assertTrue(validate(() -> JvmBackend.PORTABLE).passed());
    assertFalse(Files.exists(old));
    JsonNode json = new ObjectMapper().readTree(folder.resolve("validation.json").toFile());
    assertEquals(1, json.get("format").asInt());
    assertEquals(51, json.at("/samples/0/checks/stored/compared_points").asInt());
    assertEquals(FRESH, json.at("/samples/3/checks/integrals/compared_points").asInt());
    assertTrue(
        Files.readString(folder.resolve(ReportFiles.PAGE)).contains("passed on all 115 points"));
  }

  @Test
  void faultInTheDilogarithmIsTracedToTheIntegrals() throws IOException {
    ValidationReport report =
        validate(() -> new FaultyBackend(JvmBackend.PORTABLE, "dilog", 1.0001));
    assertFalse(report.passed());
    assertTrue(failures(report, Check.INTEGRALS) > 0);
    assertTrue(failures(report, Check.AMPLITUDES) > 0);
    assertTrue(failures(report, Check.STORED) > 0);
    assertEquals(0, failures(report, Check.COEFFICIENTS));
    assertEquals(0, failures(report, Check.TREES));
    Path saved = folder.resolve("failing-leptonic-bulk.points");
    try (PointReader reader =
        PointReader.open(saved, Optional.of(FourFermions.of(FinalState.LEPTONIC)), message -> {})) {
      double[] first = ReferenceSet.of("leptonic", "bulk").momenta().point(0);
      assertArrayEquals(first, reader.next().momenta());
    }
  }

  /** The poles then miss their known values, so the results are rescued and come out right. */
  @Test
  void faultThatTheRescueHidesIsTracedToTheCoefficients() throws IOException {
    ValidationReport report =
        validate(() -> new FaultyBackend(JvmBackend.PORTABLE, "gramInverse", 1.001));
    assertFalse(report.passed());
    assertTrue(failures(report, Check.COEFFICIENTS) > 0);
    assertEquals(0, failures(report, Check.INTEGRALS));
    assertEquals(0, failures(report, Check.AMPLITUDES));
  }

  @Test
  void faultInAStageOfARunIsNamed() throws IOException {
    RunCard card =
        RunCard.EMPTY
            .with("process", "u u~ s s~", "")
            .with("order", "born", "")
            .with("events", "1", "");
    Request request =
        new Request(
            List.of(),
            Parameters.PAPER,
            List.of(200.0),
            0,
            1,
            Map.of("run", RunSettings.of(card, UserAnalysis.NONE, message -> {})));
    Supplier<Backend> plain = () -> JvmBackend.PORTABLE;
    assertTrue(Validation.run(plain, plain, request, folder, message -> {}).passed());
    List<String> messages = new ArrayList<>();
    ValidationReport report =
        Validation.run(
            () -> new FaultyBackend(plain.get(), "guarded", 1 + 1e-12),
            plain,
            request,
            folder,
            messages::add);
    assertFalse(report.passed());
    assertTrue(failures(report, Check.STAGES) > 0);
    assertTrue(messages.stream().anyMatch(x -> x.contains("stage 'fermions")), messages::toString);
    assertFalse(
        messages.stream().anyMatch(x -> x.contains("amplitude' is off")), messages::toString);
  }
}
