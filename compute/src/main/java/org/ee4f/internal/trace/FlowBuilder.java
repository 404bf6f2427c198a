package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Collects what is wanted of each point, and makes a {@link Flow} of the expressions behind it. */
public final class FlowBuilder {
  /** The number of the point, which is all that it starts from. */
  public static final Real NUMBER = Real.leaf(new Source.Input(0));

  private record Addend(Optional<Real> index, Real value, Optional<Real> factor) {}

  private record Tally(String name, int slots, List<Addend> addends) {}

  private record Port(String name, List<Real> values) {}

  private final List<Tally> tallies = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();
  private Optional<Real> rowFlag = Optional.empty();

  /**
   * Adds a value to the slot at each of some indices from 0; to none if one is out of range or NaN.
   * The order is fixed, so sums have the same bits everywhere.
   */
  public void add(String name, int slots, List<Real> indices, Real value) {
    tallies.add(
        new Tally(
            name,
            slots,
            indices.stream()
                .map(x -> new Addend(Optional.of(x), value, Optional.empty()))
                .toList()));
  }

  /** Adds up a value over the points. */
  public void sum(String name, Real value) {
    tallies.add(
        new Tally(
            name,
            1,
            value.isZero()
                ? List.of()
                : List.of(new Addend(Optional.empty(), value, Optional.empty()))));
  }

  /** Does the same for a product, without a column or any code for it. */
  public void sumOfProducts(String name, Real value, Real factor) {
    tallies.add(
        new Tally(name, 1, List.of(new Addend(Optional.empty(), value, Optional.of(factor)))));
  }

  /** Keeps the numbers of a record or list to the end, as the next part of a point's row. */
  public void port(String name, Object value) {
    ports.add(new Port(name, Ports.of(value)));
  }

  /** Has the rows of the points where a mask holds handed to the host, in their order. */
  public void handOut(Mask mask) {
    rowFlag = Optional.of(mask.indicator());
  }

  /** Returns the flow. The code between its stages is named after it. */
  public Flow build(String name) {
    List<Real> wanted = new ArrayList<>();
    ports.forEach(port -> wanted.addAll(port.values));
    rowFlag.ifPresent(wanted::add);
    for (Tally tally : tallies) {
      for (Addend addend : tally.addends) {
        addend.index.ifPresent(wanted::add);
        wanted.add(addend.value);
        addend.factor.ifPresent(wanted::add);
      }
    }
    ColumnPlan<Real> plan = Staging.plan(name, NUMBER, wanted);
    Function<Addend, Flow.Addend> placed =
        x -> new Flow.Addend(plan.column(x.index), plan.column(x.value), plan.column(x.factor));
    return new Flow(
        plan.steps(),
        plan.columns(),
        tallies.stream()
            .map(x -> new Flow.Tally(x.name, x.slots, x.addends.stream().map(placed).toList()))
            .toList(),
        plan.column(rowFlag),
        ports.stream().map(x -> new Flow.Port(x.name, plan.columns(x.values))).toList());
  }
}
