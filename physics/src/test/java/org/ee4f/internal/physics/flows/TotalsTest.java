package org.ee4f.internal.physics.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.analysis.DressedEvent;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;

class TotalsTest {
  @Test
  void aPointFailsWholeAndIsCounted() {
    Real number = FlowBuilder.NUMBER;
    Selector.Selected anywhere =
        new Selector.Selected(new DressedEvent(List.of()), Mask.NOWHERE.not());
    Function<Real, WeightedPoint.Term> term =
        weight ->
            new WeightedPoint.Term(new PhasePoint(List.of(), List.of()), anywhere, weight, false);
    // The root fails for the first four points.
    WeightedPoint point =
        new WeightedPoint(
            List.of(term.apply(Real.ONE), term.apply(number.minus(4).sqrt().square())),
            List.of(),
            number.greaterThan(7.5),
            Mask.NOWHERE,
            Real.ZERO);
    Totals totals =
        Totals.of(
            Evaluation.using(
                Settings.NONE,
                Totals.begin(point).build("totals"),
                new double[1],
                10,
                run -> run.sum(10)),
            10);
    assertEquals(1 + 2 + 3 + 4 + 5 + 6, totals.weights(), 1e-12);
    assertEquals(new Counts(10, 2, 4, 0), totals.counts());
  }
}
