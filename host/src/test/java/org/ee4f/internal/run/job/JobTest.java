package org.ee4f.internal.run.job;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Integrations;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.ChunkSums;
import org.ee4f.internal.run.work.WorkUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  @TempDir private Path folder;
  private final List<String> messages = new ArrayList<>();

  /** Reports a failed point in every chunk whose number the period divides. */
  private record Failing(Workforce real, int period, AtomicInteger chunks) implements Workforce {
    @Override
    public String backend() {
      return real.backend();
    }

    @Override
    public <R, T extends WorkUnit<R>> void run(
        EnergySetup setup, Stream<T> units, BiConsumer<T, R> receiver) {
      real.run(setup, units, (T unit, R result) -> receiver.accept(unit, spoilt(result)));
    }

    @SuppressWarnings("unchecked")
    private <R> R spoilt(R result) {
      return result instanceof ChunkSums sums && chunks.incrementAndGet() % period == 0
          ? (R)
              new ChunkSums(
                  sums.slots(), sums.squares(), sums.counts().plus(new Counts(0, 0, 1, 0)))
          : result;
    }
  }

  private Job finished(int period) {
    RunSettings settings = Integrations.settings("order=born points=20000 out=" + folder);
    try (OutputFolder output = OutputFolder.open(settings);
        LocalWorkforce workforce = new LocalWorkforce(settings, message -> {})) {
      Workforce failing = new Failing(workforce, period, new AtomicInteger());
      Job job = new Job(settings, failing, messages::add);
      job.run(output);
      return job;
    }
  }

  private void assertFailuresAreReported() throws IOException {
    long failed =
        new ObjectMapper()
            .readTree(folder.resolve("result.json").toFile())
            .get("failed_points")
            .asLong();
    assertTrue(failed > 0);
    assertEquals(
        List.of("warning: " + failed + " of 20000 points failed and count as 0"), messages);
  }

  @Test
  void rareFailuresGiveAWarning() throws IOException {
    assertDoesNotThrow(finished(40)::requireFewFailures);
    assertFailuresAreReported();
  }

  @Test
  void failuresThatCouldMatterFailTheRunAfterItsResultsAreWritten() throws IOException {
    String message =
        assertThrows(IllegalStateException.class, finished(1)::requireFewFailures).getMessage();
    assertTrue(message.contains("too many points failed"), message);
    assertFailuresAreReported();
  }
}
