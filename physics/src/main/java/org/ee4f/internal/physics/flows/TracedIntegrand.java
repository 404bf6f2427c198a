package org.ee4f.internal.physics.flows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.MatchedEvents;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Stage;
import org.jspecify.annotations.Nullable;

/**
 * An integrand at one energy, with its table. Each of its flows is traced when it is first needed.
 */
public final class TracedIntegrand {
  private static final Stage SOBOL = stage("sobol", new SobolPoints());

  /** Only runs with events trace it. */
  private static final class Independent {
    static final Stage PHILOX = stage("philox", new PhiloxPoints());
  }

  private final Integrand integrand;
  private final Ingredients from;
  private final TableLayout layout;
  private final Function<UnitPoint, WeightedPoint> formula;
  private @Nullable WeightedPoint evenPoint;
  private @Nullable SummingFlow summing;
  private @Nullable TrainingFlow training;
  private @Nullable FittingFlow fitting;
  private @Nullable EventFlow events;
  private final Map<Boolean, ReweightingFlow> reweighting = new HashMap<>();

  public TracedIntegrand(Integrand integrand, Ingredients from) {
    this.integrand = integrand;
    this.from = from;
    layout = from.newLayout();
    formula = integrand.formula(from, layout);
  }

  private static Stage stage(String name, PointSequence sequence) {
    return Stage.trace(name, 1, number -> sequence.coordinates(number.get(0)));
  }

  private static UnitPoint point(Stage sequence) {
    return new UnitPoint(sequence.apply(List.of(new FlowBuilder().number())));
  }

  public TableLayout layout() {
    return layout;
  }

  /** Returns the table for some grids, with a weight in fb that others are measured in. */
  public double[] table(Map<String, double[]> grids, double unitWeight) {
    double[] table =
        DoubleStream.concat(
                Arrays.stream(layout.table(grids)), Arrays.stream(from.selector().edges()))
            .toArray();
    table[Ingredients.UNIT_WEIGHT] = unitWeight;
    return table;
  }

  private WeightedPoint evenPoint() {
    if (evenPoint == null) {
      evenPoint = formula.apply(point(SOBOL));
    }
    return evenPoint;
  }

  /** Returns the flow of the result. Its keys are those of {@link SobolPoints}. */
  public synchronized SummingFlow summing() {
    if (summing == null) {
      summing = new SummingFlow(integrand.key(), evenPoint(), from);
    }
    return summing;
  }

  /** Returns the flow that the grids learn from, with the same keys. */
  public synchronized TrainingFlow training() {
    if (training == null) {
      training = new TrainingFlow(integrand, evenPoint(), layout.nodes());
    }
    return training;
  }

  /** Returns the flow that the loop's model is fitted with, with the same keys. */
  public synchronized FittingFlow fitting() {
    if (fitting == null) {
      fitting = new FittingFlow(integrand.samples(from).apply(point(SOBOL)));
    }
    return fitting;
  }

  /** Returns the flow of events. Its keys are those of {@link PhiloxPoints}. */
  public synchronized EventFlow events() {
    if (events == null) {
      events = traceEvents(point(Independent.PHILOX));
    }
    return events;
  }

  /**
   * Returns the flow that weighs the points of {@link #events} again.
   *
   * @param hasLoop whether they are matched events that have had a loop
   */
  public synchronized ReweightingFlow reweighting(boolean hasLoop) {
    return reweighting.computeIfAbsent(
        hasLoop,
        x -> {
          UnitPoint point = point(Independent.PHILOX);
          WeightedPoint value =
              integrand == Integrand.MATCHED_EVENTS
                  ? MatchedEvents.share(from, point, x)
                  : formula.apply(point);
          return ReweightingFlow.of(integrand.key() + (x ? " loop" : ""), value);
        });
  }

  private EventFlow traceEvents(UnitPoint point) {
    if (integrand == Integrand.MATCHED_EVENTS) {
      return EventFlow.matched(integrand.key(), MatchedEvents.decide(from, point));
    }
    WeightedPoint value = formula.apply(point);
    return integrand.isUnweighted()
        ? EventFlow.unweighted(integrand.key(), value, point.next())
        : EventFlow.weighted(integrand.key(), value);
  }
}
