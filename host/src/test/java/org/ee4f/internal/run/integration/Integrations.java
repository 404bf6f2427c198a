package org.ee4f.internal.run.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.job.Job;
import org.ee4f.internal.run.job.LocalWorkforce;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.run.Estimate;

/** Whole runs from the keys of a card, for tests. */
public final class Integrations {
  private Integrations() {}

  /** Takes words of the form key=value. */
  public static RunSettings settings(String keys) {
    RunCard card = RunCard.EMPTY;
    for (String key : keys.split(" ")) {
      card = card.with(key.split("=")[0], key.split("=", 2)[1], key);
    }
    return RunSettings.of(card, UserAnalysis.NONE, message -> {});
  }

  static CrossSection integrate(String keys) {
    return integrate(settings(keys)).get(0);
  }

  static List<CrossSection> integrate(RunSettings settings) {
    try (LocalWorkforce workforce = new LocalWorkforce(settings, message -> {})) {
      return new Job(settings, workforce, message -> {}).integrate();
    }
  }

  static void assertAgree(Estimate expected, Estimate actual) {
    assertEquals(
        expected.value(), actual.value(), 3 * Math.hypot(expected.error(), actual.error()));
  }
}
