package org.ee4f.internal.run.store;

import com.fasterxml.jackson.databind.JsonNode;
import org.ee4f.internal.run.events.EventCounts;
import org.ee4f.internal.run.integration.IntegratorState;

/**
 * What a run has reached at one energy.
 *
 * @param dataBytes how much of the energy's data file belongs to this state; any rest is void
 * @param finished whether only the writing of the results can be left
 */
public record Checkpoint(
    IntegratorState integration, EventCounts events, long dataBytes, boolean finished) {

  /** The state before any work. */
  public static final Checkpoint START =
      new Checkpoint(IntegratorState.START, EventCounts.NONE, 0, false);

  /** Returns the state with the adaptation alone, which all shards of a run have in common. */
  public Checkpoint beforeProduction() {
    return new Checkpoint(integration.beforeProduction(), EventCounts.NONE, 0, false);
  }

  /** Returns all numbers in a form that is equal only if they are. */
  public JsonNode numbers() {
    return StoredJson.tree(this);
  }
}
