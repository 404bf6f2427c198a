package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Joins the variants of a flow that have other settings. What these leave alone runs once. */
public final class Variants {
  /** An output of a step, in the first variant that computes it. */
  private record Value(int variant, int step, int output) {}

  private static final Value NUMBER = new Value(0, -1, 0);

  private final Flow flow;
  private final List<ColumnPlan.Placed<Value>> order = new ArrayList<>();

  /** For each variant, what the columns hold in the end. */
  private final List<Value[]> results = new ArrayList<>();

  private Variants(Flow flow) {
    this.flow = flow;
  }

  /**
   * Returns a flow whose sums and ports are those of each variant in turn. It hands out the rows
   * that the first does.
   *
   * @param bindings each fills the tasks of the flow. One on the host counts as changed only where
   *     its arguments are
   */
  public static Flow of(Flow flow, List<UnaryOperator<Task>> bindings) {
    Variants variants = new Variants(flow);
    bindings.forEach(variants::add);
    return variants.joined();
  }

  private void add(UnaryOperator<Task> binding) {
    Value[] held = new Value[flow.columns()];
    held[0] = NUMBER;
    int variant = results.size();
    for (int i = 0; i < flow.steps().size(); i++) {
      int index = i;
      Flow.Step step = flow.steps().get(i);
      ColumnPlan.Placed<Value> own =
          new ColumnPlan.Placed<>(
              binding.apply(step.task()),
              in(held, step.flag()),
              in(held, step.inputs()),
              IntStream.range(0, step.outputs().length)
                  .mapToObj(output -> new Value(variant, index, output))
                  .toList());
      boolean isOwn =
          variant == 0
              || (own.task() instanceof Task.Compiled && !own.task().equals(order.get(i).task()))
              || own.operands().anyMatch(value -> value.variant > 0);
      if (isOwn) {
        order.add(own);
      }
      for (int output = 0; output < step.outputs().length; output++) {
        held[step.outputs()[output]] = new Value(isOwn ? variant : 0, i, output);
      }
    }
    results.add(held);
  }

  private static Optional<Value> in(Value[] held, int column) {
    return column == Flow.NONE ? Optional.empty() : Optional.of(held[column]);
  }

  private static List<Value> in(Value[] held, int[] columns) {
    return Arrays.stream(columns).mapToObj(column -> held[column]).toList();
  }

  private Flow joined() {
    int[] used =
        IntStream.concat(
                flow.tallies().stream()
                    .flatMap(tally -> tally.addends().stream())
                    .flatMapToInt(x -> IntStream.of(x.index(), x.value(), x.factor())),
                IntStream.concat(IntStream.of(flow.rowFlag()), Arrays.stream(flow.row())))
            .filter(column -> column != Flow.NONE)
            .toArray();
    ColumnPlan<Value> plan =
        new ColumnPlan<>(
            NUMBER, order, results.stream().flatMap(held -> in(held, used).stream()).toList());
    List<Flow.Tally> tallies = new ArrayList<>();
    List<Flow.Port> ports = new ArrayList<>();
    for (Value[] held : results) {
      IntUnaryOperator moved = column -> plan.column(in(held, column));
      flow.ports()
          .forEach(x -> ports.add(new Flow.Port(x.name(), plan.columns(in(held, x.columns())))));
      for (Flow.Tally tally : flow.tallies()) {
        tallies.add(
            new Flow.Tally(
                tally.name(),
                tally.slots(),
                tally.addends().stream()
                    .map(
                        x ->
                            new Flow.Addend(
                                moved.applyAsInt(x.index()),
                                moved.applyAsInt(x.value()),
                                moved.applyAsInt(x.factor())))
                    .toList()));
      }
    }
    return new Flow(
        plan.steps(),
        plan.columns(),
        tallies,
        plan.column(in(results.get(0), flow.rowFlag())),
        ports);
  }
}
