package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Collects what is wanted of each point, and makes a {@link Flow} of the expressions behind it. */
public final class FlowBuilder {
  private record Addend(Optional<Real> index, Real value, Optional<Real> factor) {}

  /** Slots that are added to in a fixed order, so that their sums have the same bits everywhere. */
  public static final class Slots {
    private final int first;
    private final int size;
    private final List<Addend> addends = new ArrayList<>();

    private Slots(int first, int size) {
      this.first = first;
      this.size = size;
    }

    /** Adds a value to the slot with an index from 0; to none if that is out of range or NaN. */
    public void add(Real index, Real value) {
      addends.add(new Addend(Optional.of(index), value, Optional.empty()));
    }

    /** Returns these slots among the sums of the flow. */
    public double[] in(double[] sums) {
      return Arrays.copyOfRange(sums, first, first + size);
    }
  }

  private final Real number = Real.leaf(new Source.Input(0));
  private final List<Slots> tallies = new ArrayList<>();
  private Optional<Real> rowFlag = Optional.empty();
  private List<Real> row = List.of();
  private int slots;

  /** Returns the number of the point, which is all that it starts from. */
  public Real number() {
    return number;
  }

  /** Returns the next few slots of the sums. */
  public Slots slots(int size) {
    tallies.add(new Slots(slots, size));
    slots += size;
    return tallies.get(tallies.size() - 1);
  }

  /** Adds up a value over the points, and returns the position of that sum. */
  public int sum(Real value) {
    return single(new Addend(Optional.empty(), value, Optional.empty()));
  }

  /** Does the same for a product, without a column or any code for it. */
  public int sumOfProducts(Real value, Real factor) {
    return single(new Addend(Optional.empty(), value, Optional.of(factor)));
  }

  /** Counts the points where a mask holds. */
  public int count(Mask mask) {
    if (mask.indicator().isZero()) {
      slots(1);
      return slots - 1;
    }
    return sum(mask.indicator());
  }

  private int single(Addend addend) {
    slots(1).addends.add(addend);
    return slots - 1;
  }

  /** Has some values of the points where a mask holds handed to the host, in their order. */
  public void handOut(Mask mask, List<Real> values) {
    rowFlag = Optional.of(mask.indicator());
    row = List.copyOf(values);
  }

  /** Returns the flow. Its name tells the code between its stages from that of other flows. */
  public Flow build(String name) {
    List<Real> wanted = new ArrayList<>(row);
    rowFlag.ifPresent(wanted::add);
    for (Slots tally : tallies) {
      for (Addend addend : tally.addends) {
        addend.index.ifPresent(wanted::add);
        wanted.add(addend.value);
        addend.factor.ifPresent(wanted::add);
      }
    }
    ColumnPlan<Real> plan = Staging.plan(name, number, wanted);
    return new Flow(
        plan.steps(),
        plan.columns(),
        tallies.stream().map(tally -> placed(tally, plan)).toList(),
        plan.column(rowFlag),
        plan.columns(row));
  }

  private static Flow.Tally placed(Slots tally, ColumnPlan<Real> plan) {
    return new Flow.Tally(
        tally.size,
        tally.addends.stream()
            .map(
                x ->
                    new Flow.Addend(
                        plan.column(x.index), plan.column(x.value), plan.column(x.factor)))
            .toList());
  }
}
