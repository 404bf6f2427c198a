package org.ee4f.internal.physics.sampling;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Gives all that adapts its place in the table. What an integral has learnt is a map from names to
 * numbers; a name that it lacks has its initial numbers.
 */
public final class TableLayout {
  /** No node of a grid falls below this share of the mean, unless it asks for more. */
  public static final double USUAL_FLOOR = 0.03;

  private static final int LINE = 8;

  private record Numbers(int position, double[] initial) implements Adaptive {
    @Override
    public void fill(double[] state, double[] table) {
      System.arraycopy(state, 0, table, position, state.length);
    }

    @Override
    public Optional<double[]> refined(double[] state, Training training) {
      return Optional.empty();
    }
  }

  private final Map<String, Adaptive> entries = new LinkedHashMap<>();
  private int length;
  private int nodes;
  private int limit;

  /** Leaves that many places at the start to others. */
  public TableLayout(int reserved) {
    take(reserved);
  }

  /** Returns a layout that starts as this one, and has room for that many more places. */
  public TableLayout extended(int room) {
    TableLayout more = new TableLayout(length);
    more.entries.putAll(entries);
    more.nodes = nodes;
    more.limit = length + room;
    return more;
  }

  /** Returns a layout that goes on as this one would. */
  public TableLayout copy() {
    return extended(limit - length);
  }

  private int take(int places) {
    int position = length;
    length += (places + LINE - 1) / LINE * LINE;
    if (limit > 0 && length > limit) {
      throw new IllegalStateException("the table has no room for more grids");
    }
    return position;
  }

  private <T extends Adaptive> T add(String name, T entry, int itsNodes) {
    if (entries.put(name, entry) != null) {
      throw new IllegalArgumentException("two entries of the table are called " + name);
    }
    nodes += itsNodes;
    return entry;
  }

  /** Adds a grid that starts flat. */
  public Grid grid(String name) {
    return grid(name, position -> 1, USUAL_FLOOR);
  }

  /** Adds a grid that starts with a shape, and stays above a share of its mean. */
  public Grid grid(String name, DoubleUnaryOperator shape, double floor) {
    return add(name, new Grid(take(Grid.LENGTH), nodes, shape, floor), Grid.NODES);
  }

  /** Adds a choice that starts with the given weights. */
  public Choice choice(String name, double... weights) {
    return add(name, new Choice(take(weights.length), nodes, weights), weights.length);
  }

  /** Adds numbers that training leaves alone, and returns the position of the first. */
  public int numbers(String name, double[] initial) {
    return add(name, new Numbers(take(initial.length), initial), 0).position;
  }

  /** Returns the length of the table. */
  public int length() {
    return Math.max(length, limit);
  }

  /** Returns the number of nodes that a {@link Training} has. */
  public int nodes() {
    return nodes;
  }

  /**
   * Returns the table for what has been learnt.
   *
   * @throws IllegalArgumentException if that belongs to another layout
   */
  public double[] table(Map<String, double[]> learnt) {
    learnt.forEach(
        (name, state) -> {
          Adaptive entry = entries.get(name);
          if (entry == null || entry.initial().length != state.length) {
            throw new IllegalArgumentException("the stored grid '" + name + "' does not fit");
          }
        });
    double[] table = new double[length()];
    entries.forEach((name, entry) -> entry.fill(state(name, entry, learnt), table));
    return table;
  }

  /** Returns what has been learnt after one more pass. */
  public Map<String, double[]> refined(Map<String, double[]> learnt, Training training) {
    Map<String, double[]> next = new TreeMap<>(learnt);
    entries.forEach(
        (name, entry) ->
            entry.refined(state(name, entry, learnt), training).ifPresent(x -> next.put(name, x)));
    return next;
  }

  private static double[] state(String name, Adaptive entry, Map<String, double[]> learnt) {
    double[] state = learnt.get(name);
    return state == null ? entry.initial() : state;
  }
}
