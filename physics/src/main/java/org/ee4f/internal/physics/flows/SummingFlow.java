package org.ee4f.internal.physics.flows;

import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Real;

/** The flow of a result: the {@link Totals}, and the weights in each slot of the histograms. */
public final class SummingFlow {
  private final Flow flow;

  SummingFlow(String name, WeightedPoint point, Ingredients from) {
    FlowBuilder builder = Totals.begin(point);
    List<FlowBuilder.Slots> histograms =
        from.collision().analysis().histograms().stream()
            .map(x -> builder.slots(x.slots()))
            .toList();
    for (WeightedPoint.Term term : point.terms()) {
      List<Real> slots = from.selector().slots(term.selected());
      for (int i = 0; i < slots.size(); i++) {
        histograms.get(i).add(slots.get(i), point.isSound().keep(term.weight()));
      }
    }
    flow = builder.build(name + " sums");
  }

  public Flow flow() {
    return flow;
  }

  /** Returns the slots of the analysis among the sums of the flow. */
  public static double[] slots(double[] sums) {
    double[] slots = Arrays.copyOfRange(sums, Totals.SLOTS - 1, sums.length);
    slots[0] = sums[0];
    return slots;
  }
}
