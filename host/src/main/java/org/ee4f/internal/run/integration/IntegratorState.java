package org.ee4f.internal.run.integration;

import java.util.Map;
import org.ee4f.internal.run.adaptation.Adapted;
import org.ee4f.internal.run.statistics.ChunkStatistics;

/**
 * All that the integration at one energy has reached, as a checkpoint holds it.
 *
 * @param adapted by the keys of the integrands
 * @param inherited for a run that format 1 has planned, by the keys of the parts; else empty
 * @param integrals by their series
 */
public record IntegratorState(
    Map<String, Adapted> adapted, Map<String, Pilot> inherited, Map<String, Production> integrals) {
  /** The state before any work. */
  public static final IntegratorState START = new IntegratorState(Map.of(), Map.of(), Map.of());

  /** What the first round of an integral is planned from: its adaptation's points and last pass. */
  public record Pilot(long points, ChunkStatistics lastPass) {}

  /**
   * The points of an integral that make the result.
   *
   * @param chunkSize the points of a chunk, or 0 before that is planned
   * @param planned the points of all shards together at the end of the present round
   * @param tally the sums of this shard
   */
  public record Production(int chunkSize, long planned, ChunkStatistics tally) {}

  /** Returns whether the plan is that of format 1. */
  public boolean hasInheritedPlan() {
    return !inherited.isEmpty();
  }

  /** Returns what the plan follows from, which all shards of a run have in common. */
  public IntegratorState beforeProduction() {
    return new IntegratorState(hasInheritedPlan() ? Map.of() : adapted, inherited, Map.of());
  }
}
