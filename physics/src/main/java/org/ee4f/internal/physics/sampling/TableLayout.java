package org.ee4f.internal.physics.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;

/**
 * Gives all that adapts its place in the table. What an integral has learnt is a map from names to
 * numbers; a name that it lacks has its initial numbers. A name keeps its place, however often it
 * is asked for.
 *
 * <p>The table has a chunk's keys, the unit weight, an integrand's own entries, and then those that
 * all integrands share. So no place of an own entry depends on how many channels a process has.
 */
public final class TableLayout {
  /** No node of a grid falls below this share of the mean, unless it asks for more. */
  public static final double USUAL_FLOOR = 0.03;

  /** The place of the weight that an integrand's weights are measured in. */
  public static final int UNIT_WEIGHT = PointSequence.KEYS;

  /**
   * Names the place after all entries, where the edges of the bins follow, and then any spectrum.
   */
  public static final String END = "end of the grids";

  private static final String SHARED_NODES = "shared nodes";
  private static final int LINE = 8;
  private static final int FIRST_OWN = (UNIT_WEIGHT / LINE + 1) * LINE;
  private static final int FIRST_SHARED = FIRST_OWN + 4096;

  /**
   * Numbers that training leaves alone. Each starts as the setting of its name and index, or else
   * as 0.
   */
  private record Numbers(String name, int position, int count) implements Adaptive {
    @Override
    public double[] initial(Settings settings) {
      return IntStream.range(0, count)
          .mapToDouble(i -> settings.values().getOrDefault(name + i, 0.0))
          .toArray();
    }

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

  /** The calls that have made it, each as a line of words. */
  private final StringBuilder calls = new StringBuilder();

  private int next = FIRST_SHARED;
  private int length = FIRST_SHARED;
  private int nodes;
  private OptionalInt sharedNodes = OptionalInt.empty();

  /** Returns a layout that shares the entries so far, and takes an integrand's own. */
  public TableLayout extended() {
    TableLayout more = new TableLayout();
    more.entries.putAll(entries);
    more.calls.append(calls).append("own\n");
    more.next = FIRST_OWN;
    more.length = length;
    more.nodes = nodes;
    more.sharedNodes = OptionalInt.of(nodes);
    return more;
  }

  /** Returns what {@link #parse} reads. */
  public String text() {
    return calls.toString();
  }

  public static TableLayout parse(String text) {
    TableLayout layout = new TableLayout();
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.split("\t", -1));
      switch (words.get(0)) {
        case "own" -> layout = layout.extended();
        case "numbers" -> layout.numbers(words.get(1), Integer.parseInt(words.get(2)));
        case "choice" ->
            layout.choice(
                words.get(1), words.stream().skip(2).mapToDouble(Double::parseDouble).toArray());
        default ->
            layout.grid(
                words.get(1),
                new Grid.Start(
                    Grid.Start.Form.valueOf(words.get(0)),
                    Double.parseDouble(words.get(3)),
                    words.subList(4, words.size())),
                Double.parseDouble(words.get(2)));
      }
    }
    return layout;
  }

  /** Adds a grid that starts flat. */
  public Grid grid(String name) {
    return grid(name, Grid.Start.FLAT, USUAL_FLOOR);
  }

  /** Adds a grid that starts with a shape, and stays above a share of its mean. */
  public Grid grid(String name, Grid.Start start, double floor) {
    return (Grid)
        entries.computeIfAbsent(
            name,
            x -> {
              note(
                  start.form().name(),
                  name,
                  Stream.concat(Stream.of(floor, start.power()), start.settings().stream()));
              return new Grid(take(Grid.LENGTH), takeNodes(Grid.NODES), start, floor);
            });
  }

  /** Adds a choice that starts with the given weights. */
  public Choice choice(String name, double... weights) {
    return (Choice)
        entries.computeIfAbsent(
            name,
            x -> {
              note("choice", name, Arrays.stream(weights).boxed());
              return new Choice(take(weights.length), takeNodes(weights.length), weights);
            });
  }

  /** Adds numbers that training leaves alone, and returns the position of the first. */
  public int numbers(String name, int count) {
    return ((Numbers)
            entries.computeIfAbsent(
                name,
                x -> {
                  note("numbers", name, Stream.of(count));
                  return new Numbers(name, take(count), count);
                }))
        .position;
  }

  private void note(String kind, String name, Stream<?> arguments) {
    calls.append(kind).append('\t').append(name);
    arguments.forEach(argument -> calls.append('\t').append(argument));
    calls.append('\n');
  }

  private int take(int places) {
    int position = next;
    next += (places + LINE - 1) / LINE * LINE;
    length = Math.max(length, next);
    if (sharedNodes.isPresent() && next > FIRST_SHARED) {
      throw new IllegalStateException("the table has no room for more grids");
    }
    return position;
  }

  private Adaptive.FirstNode takeNodes(int count) {
    int first = nodes;
    nodes += count;
    return new Adaptive.FirstNode(
        first,
        sharedNodes.isEmpty()
            ? Real.of(first)
            : Real.setting(SHARED_NODES).plus(first - sharedNodes.getAsInt()));
  }

  /** Returns the settings that say where its parts are. */
  public Settings settings() {
    return new Settings(Map.of(END, (double) length, SHARED_NODES, (double) sharedNodes.orElse(0)));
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
  public double[] table(Map<String, double[]> learnt, Settings settings) {
    learnt.forEach(
        (name, state) -> {
          Adaptive entry = entries.get(name);
          if (entry == null || entry.count() != state.length) {
            throw new IllegalArgumentException("the stored grid '" + name + "' does not fit");
          }
        });
    double[] table = new double[length];
    entries.forEach((name, entry) -> entry.fill(state(name, entry, learnt, settings), table));
    return table;
  }

  /** Returns what has been learnt after one more pass. */
  public Map<String, double[]> refined(
      Map<String, double[]> learnt, Settings settings, Training training) {
    Map<String, double[]> better = new TreeMap<>(learnt);
    entries.forEach(
        (name, entry) ->
            entry
                .refined(state(name, entry, learnt, settings), training)
                .ifPresent(x -> better.put(name, x)));
    return better;
  }

  private static double[] state(
      String name, Adaptive entry, Map<String, double[]> learnt, Settings settings) {
    double[] state = learnt.get(name);
    return state == null ? entry.initial(settings) : state;
  }
}
