package org.ee4f.internal.run.job;

import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.store.Manifest;
import org.ee4f.internal.run.store.Store;

/** Lets a run be resumed by naming its folder alone. */
public final class Resumption {
  private Resumption() {}

  /** Returns the settings of a card, or those of the checkpoint if the card has none of its own. */
  public static RunSettings settings(RunCard card, Consumer<String> messages) {
    RunSettings given = RunSettings.of(card, UserAnalysis.NONE, messages);
    if (!given.destination().resume() || card.changesResults()) {
      return given;
    }
    Store store = Store.in(given.destination().folder().orElseThrow());
    Optional<Manifest> stored = store.manifest();
    if (stored.isEmpty()) {
      throw new IllegalArgumentException(
          given.destination().folder().get()
              + " holds no checkpoint: give the card or the options of the run too");
    }
    return stored.get().settings(store.manifestFile(), card);
  }
}
