package org.ee4f.internal.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A computation from the numbers of some points to sums over them, as stages on numbered columns.
 * Column 0 starts with the number of each point.
 *
 * @param tallies what is added up after the last step; their slots follow each other
 * @param rowFlag the column that is positive for the points whose row is handed out, or NONE
 * @param row the columns of such a row
 */
public record Flow(List<Step> steps, int columns, List<Tally> tallies, int rowFlag, int[] row) {
  /** In place of a column that is left out. */
  public static final int NONE = -1;

  /** A stage on some columns, for the points with a positive flag or, with NONE, for all. */
  public record Step(Stage stage, int flag, int[] inputs, int[] outputs) {}

  /** Some slots, and what each point adds to them. */
  public record Tally(int slots, List<Addend> addends) {}

  /**
   * Adds value × factor to a slot. An index outside the tally adds nothing.
   *
   * @param index the column with the number of the slot, or NONE for the first
   * @param factor a column, or NONE for 1
   */
  public record Addend(int index, int value, int factor) {}

  /** Returns the number of sums. */
  public int slots() {
    return tallies.stream().mapToInt(Tally::slots).sum();
  }

  /** Returns the stages that run on the back end, each once. */
  public List<Stage.Compiled> compiledStages() {
    Map<String, Stage.Compiled> byName = new LinkedHashMap<>();
    for (Step step : steps) {
      if (step.stage() instanceof Stage.Compiled compiled) {
        byName.putIfAbsent(compiled.name(), compiled);
      }
    }
    return List.copyOf(byName.values());
  }
}
