package org.ee4f.internal.run.card;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ee4f.WidthScheme;
import org.ee4f.internal.io.events.EventFormat;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Shard;

/** The keys for events, shards and resuming. */
final class ProductionKeys {
  static final List<String> KEYS =
      List.of("events", "event_format", "loop_weight", "shard", "resume");

  private static final int MOST_SHARDS = 100_000;

  private ProductionKeys() {}

  static Optional<EventRequest> events(RunCard card, EnergySetup setup) {
    long count = card.whole("events", 0, 0, 1_000_000_000_000L);
    boolean hasLoopWeight = card.flag("loop_weight");
    if (hasLoopWeight
        && (count == 0
            || setup.order().hasLoop()
            || setup.technique().widthScheme() != WidthScheme.COMPLEX_MASS)) {
      card.refuse("loop_weight", "this needs events, the order born or isr, and complex masses");
    }
    EventFormat format =
        EventFormat.valueOf(card.oneOf("event_format", "lhe", "hepmc3").toUpperCase(Locale.ROOT));
    return count == 0
        ? Optional.empty()
        : Optional.of(new EventRequest(count, setup.order().eventWeights(), hasLoopWeight, format));
  }

  static Shard shard(RunCard card, UserAnalysis extra) {
    Optional<Value> given = card.get("shard");
    if (given.isEmpty()) {
      return Shard.WHOLE;
    }
    List<Value> parts = given.get().split("/");
    if (parts.size() != 2) {
      throw given.get().error("'" + given.get().text() + "' is not I/N, such as 0/16");
    }
    if (!extra.equals(UserAnalysis.NONE)) {
      throw given.get().error("ee4f merge cannot repeat cuts and histograms from Java");
    }
    int count = (int) parts.get(1).whole(1, MOST_SHARDS);
    long index = parts.get(0).whole(0, MOST_SHARDS);
    if (index >= count) {
      throw given.get().error("I counts from 0, so the last shard is " + (count - 1) + "/" + count);
    }
    return new Shard((int) index, count, true);
  }

  static boolean resume(RunCard card) {
    boolean resumes = card.flag("resume");
    if (resumes && card.get("out").isEmpty()) {
      card.refuse("resume", "give the folder of the run with --out");
    }
    return resumes;
  }
}
